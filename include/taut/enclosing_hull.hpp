// A simple shape that holds a hull, for collisions and bounds. `simplify` cuts into the hull; this
// adds to it.
//
// The vertices are new points of the hull's `precision()`, so their `indices()` only count them.
// That they hold every input point is checked exactly. The shape is the best that a search finds
// from a few starts, which need not be the smallest of all. A hull within the limits comes back as
// it is.
#pragma once

#include <cstddef>
#include <cstdint>

#include "taut/tidy.hpp"

namespace taut {

struct EnclosureLimits {
  std::size_t max_vertices = SIZE_MAX;
  /// In the plane, edges.
  std::size_t max_faces = SIZE_MAX;
};

struct Enclosure2 {
  Hull2 hull;
  double area_added = 0;
};

/// Rounded corners are seldom exactly coplanar, so the limit on faces is met by `faces`, which are
/// merged at rounding. It is `hull` that holds the points.
struct Enclosure3 : Tidy3 {
  double volume_added = 0;
};

/// For a limit of k, it takes O(h log h), and a few thousand hulls of k points. A flat hull stays
/// flat if it is level along an axis, and otherwise gets the thickness of its rounding. Throws
/// `InvalidInput` if no simplex is within the limits, or if the result is too large for its type.
[[nodiscard]] Enclosure2 enclosing_hull(const Hull2& hull, const EnclosureLimits& limits);
[[nodiscard]] Enclosure3 enclosing_hull(const Hull3& hull, const EnclosureLimits& limits);

[[nodiscard]] inline Enclosure2 enclosing_hull(const Hull2& hull, std::size_t max_vertices) {
  return enclosing_hull(hull, EnclosureLimits{.max_vertices = max_vertices});
}
[[nodiscard]] inline Enclosure3 enclosing_hull(const Hull3& hull, std::size_t max_vertices) {
  return enclosing_hull(hull, EnclosureLimits{.max_vertices = max_vertices});
}

}  // namespace taut
