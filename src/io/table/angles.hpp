// Finds a table's longitudes and latitudes by their hemispheres.
#pragma once

#include "io/table/sample.hpp"

namespace taut::detail {

/// Each column's bearing, by letters in its own cells, in other columns or in the header.
std::vector<Notation::Coordinate> find_angles(Reading& reading, const TableSample& table);

}  // namespace taut::detail
