// Branch and bound over the orientations of one cell.
#pragma once

#include "shape/measures/boxes/arcs.hpp"
#include "shape/measures/boxes/cell.hpp"

namespace taut::detail::boxes {

/// Afterwards the smallest box of all is not in `cell`, or is not below the record's target.
void search_cell(const Cell& cell, const Skeleton& skeleton, const Arcs& arcs, Record& record);

}  // namespace taut::detail::boxes
