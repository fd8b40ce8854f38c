// Where points lie against a hull, one or many at a time. A point that is not finite throws
// `InvalidInput`. `threads` is the most to use; 0 means every core.
#pragma once

#include <cstdint>
#include <vector>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"
#include "taut/point_view.hpp"

namespace taut {

/// `hull.locate` for each point.
[[nodiscard]] std::vector<Location> locate(const Hull2& hull, PointView2 points,
                                           unsigned threads = 0);
[[nodiscard]] std::vector<Location> locate(const Hull3& hull, PointView3 points,
                                           unsigned threads = 0);
[[nodiscard]] std::vector<Location> locate(const HullN& hull, PointViewN points,
                                           unsigned threads = 0);

/// `hull.extreme` for each direction.
[[nodiscard]] std::vector<Vertex> extreme(const Hull2& hull, PointView2 directions,
                                          unsigned threads = 0);
[[nodiscard]] std::vector<Vertex3> extreme(const Hull3& hull, PointView3 directions,
                                           unsigned threads = 0);
[[nodiscard]] std::vector<VertexN> extreme(const HullN& hull, PointViewN directions,
                                           unsigned threads = 0);

/// Given the hull's own input: the indices, ascending, of the points on its boundary that are not
/// among its `indices()`. Further copies of a vertex count.
[[nodiscard]] std::vector<std::int64_t> boundary_points(const Hull2& hull, PointView2 input,
                                                        unsigned threads = 0);
[[nodiscard]] std::vector<std::int64_t> boundary_points(const Hull3& hull, PointView3 input,
                                                        unsigned threads = 0);
[[nodiscard]] std::vector<std::int64_t> boundary_points(const HullN& hull, PointViewN input,
                                                        unsigned threads = 0);

template <class Point>
struct Nearest {
  /// On the boundary, also for a point inside.
  Point point;
  /// Negative inside and zero on the boundary. The sign is exact. The size is within 1e-12 of the
  /// hull's diameter plus the distance.
  double signed_distance;
};

/// Throws for an empty hull. It searches a tree, usually in a small power of log h; but in up to
/// O(h) for a point that is almost equally near much of the boundary.
[[nodiscard]] Nearest<Point2> nearest(const Hull2& hull, Point2 point);
[[nodiscard]] Nearest<Point3> nearest(const Hull3& hull, Point3 point);
[[nodiscard]] std::vector<Nearest<Point2>> nearest(const Hull2& hull, PointView2 points,
                                                   unsigned threads = 0);
[[nodiscard]] std::vector<Nearest<Point3>> nearest(const Hull3& hull, PointView3 points,
                                                   unsigned threads = 0);

}  // namespace taut
