// Moments and bounds. Each throws `InvalidInput` for an empty hull. Lengths, areas and volumes
// are within 1e-12 relative, but for the sides of a box; those, and positions, are within 1e-12 of
// the hull's size, before they are rounded to doubles.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"

namespace taut {

/// Of the solid, the polygon or the segment, whichever the hull is.
[[nodiscard]] Point2 centroid(const Hull2& hull);
[[nodiscard]] Point3 centroid(const Hull3& hull);
[[nodiscard]] std::vector<double> centroid(const HullN& hull);

/// The inertia tensor about the centroid, at unit density; zero for a hull with no volume. In 2D
/// it is that of a lamina, {{yy, -xy}, {-xy, xx}} integrated over the area, and its trace is the
/// polar moment. The diagonal is within 1e-12 relative, and entry (i, j) within 1e-12 of the
/// geometric mean of entries (i, i) and (j, j). O(h).
[[nodiscard]] std::array<std::array<double, 2>, 2> inertia(const Hull2& hull);
[[nodiscard]] std::array<std::array<double, 3>, 3> inertia(const Hull3& hull);

struct Diameter {
  double length;
  /// The input indices of two vertices that far apart.
  std::array<std::int64_t, 2> indices;
};

/// O(h) in 2D. In 3D it is near O(h log h), also for a sphere, and O(h^2) at worst.
[[nodiscard]] Diameter diameter(const Hull2& hull);
[[nodiscard]] Diameter diameter(const Hull3& hull);

/// Of the narrowest strip that holds the hull. O(h).
[[nodiscard]] double width(const Hull2& hull);

struct Rectangle {
  /// Counter-clockwise. The first side lies along an edge of the hull.
  std::array<Point2, 4> corners;
  std::array<double, 2> sides;
  double area, perimeter;
};

/// O(h).
[[nodiscard]] Rectangle min_area_rectangle(const Hull2& hull);
[[nodiscard]] Rectangle min_perimeter_rectangle(const Hull2& hull);

struct OrientedBox {
  Point3 centre;
  /// Of unit length, and right-handed.
  std::array<Point3, 3> axes;
  /// The whole length along each axis.
  std::array<double, 3> sides;
  double volume;
};

/// The smallest box that is flush with a face, in O(h^2 log h) on up to `threads` threads (0: all).
/// The smallest box of all may touch only edges, so see also `min_volume_box`.
[[nodiscard]] OrientedBox oriented_box(const Hull3& hull, unsigned threads = 0);

/// The smallest box of all, on up to `threads` threads (0: all), which do not change the result.
/// No box is smaller by more than 1e-11 of the volume plus, on each side, 1e-14 of the diameter:
/// so the volume is within 1e-9 unless a side is under 1e-4 of the diameter. A hull that is flat to
/// within that 1e-14 gets its `oriented_box`.
///
/// The time depends on how many boxes are nearly the smallest. It is near O(h) for most shapes,
/// O(h^1.5) for a sphere and O(h^2) for a finely divided cylinder or cone. At worst it searches all
/// O(h^2) pairs of edges, and one pair may visit every vertex many times.
[[nodiscard]] OrientedBox min_volume_box(const Hull3& hull, unsigned threads = 0);

template <class Point>
struct Ball {
  Point centre;
  double radius;
};

/// The smallest disc or ball that holds the hull, in expected O(h). The centre is the true one,
/// rounded to the nearest; the radius is the least double that reaches every vertex from there.
[[nodiscard]] Ball<Point2> min_enclosing_ball(const Hull2& hull);
[[nodiscard]] Ball<Point3> min_enclosing_ball(const Hull3& hull);

}  // namespace taut
