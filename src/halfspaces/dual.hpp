#pragma once

#include "general/mesh/faces.hpp"
#include "halfspaces/system.hpp"

namespace taut::detail::halfspaces {

/// For each vertex and each ray of an intersection, the rows that meet there and are not redundant;
/// the horizon may be one. They ascend, and are sorted by their last rows. `inside` is strictly
/// inside every row, and the intersection has one or more dimensions and no lines.
general::Lists dual_facets(const System& system, const Integers& inside, general::FacetLimit limit,
                           const Workers& workers);

}  // namespace taut::detail::halfspaces
