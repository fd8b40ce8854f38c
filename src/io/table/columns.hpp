// Works out from a table's first rows which columns to read.
#pragma once

#include "io/reading/names.hpp"
#include "io/table/sample.hpp"

namespace taut::detail {

inline std::optional<NamedAxes> find_named(const std::vector<std::string>& names, RowKind rows) {
  return rows == RowKind::segment ? find_named_ends(names) : find_named_axes(names);
}

/// What to do with more than three columns of numbers that no name tells apart.
enum class Surplus { ask, ignore };

/// The column of WKT to read, if that is where the points are. The reading has then chosen among
/// its axes, and the table's columns are labels.
std::optional<std::size_t> choose_geometry(Reading& reading, const TableSample& table);

/// Chooses the columns of coordinates, and finds their notation.
void choose_coordinates(Reading& reading, const TableSample& table, Surplus surplus);

}  // namespace taut::detail
