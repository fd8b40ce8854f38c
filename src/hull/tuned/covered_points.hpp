#pragma once

#include <span>

#include "base/source.hpp"

namespace taut::detail {

/// Drops nearly all the sites that plain doubles show to be in a convex polygon, or on its
/// boundary, and none of its vertices. That takes in the sides which follow an axis, and all sides
/// if the sites lie on a coarse lattice. The ring is of sites, counter-clockwise, with its first
/// again at the end.
void drop_covered(Sites<2>& sites, std::span<const Point2> ring);

}  // namespace taut::detail
