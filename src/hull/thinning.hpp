// Cheap, exact ways to drop points that lie on the boundary, which no region can. The sites are
// finite and at least one, and their order stays.
#pragma once

#include <vector>

#include "base/source.hpp"

namespace taut::detail {

/// Drops most later copies of a point. A triangle soup holds each about six times.
template <std::size_t D>
void thin_copies(Sites<D>& sites);

/// Of the sites on each side of their bounding box, keeps only the vertices of that side's own
/// hull. Machined parts, grids and clipped scans have most of their boundary there.
template <std::size_t D>
void thin_flats(Sites<D>& sites);

}  // namespace taut::detail
