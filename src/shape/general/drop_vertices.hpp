#pragma once

#include "general/queries/gauge.hpp"
#include "taut/surface.hpp"

namespace taut::detail::general {

struct Kept {
  /// Of those that stay, ascending.
  Ids positions;
  /// For each of the others, the vector to it from a point of their hull.
  std::vector<Direction> offsets;
};

/// Drops vertices while all that are gone stay within `tolerance` of the hull of the rest.
/// `outward` has for each vertex a direction in which it is about the highest.
Kept drop_vertices(Points vertices, const Triangulation& triangulation, Points outward,
                   double tolerance);

}  // namespace taut::detail::general
