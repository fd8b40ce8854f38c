// Voronoi diagrams. What meets what is exact. A vertex is the true one, rounded to the nearest
// doubles; it is infinite if it is too far off for those.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "taut/delaunay.hpp"
#include "taut/faces.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"

namespace taut {

/// A ridge or a cell is all that is reached from the hull of its vertices, by going any way along
/// its rays and either way along the `lines`.
struct Voronoi {
  /// One for each empty sphere, however many points lie on it.
  Rows<double> vertices;
  /// For each simplex of the triangulation, the vertex that is its centre.
  std::vector<std::uint32_t> centres;

  /// The unit direction of each unbounded edge, and the vertex that it leaves.
  Rows<double> rays;
  std::vector<std::uint32_t> ray_starts;

  /// None unless the points are flat: unit directions that span what is normal to them.
  Rows<double> lines;

  /// The input indices of the two points that each ridge parts, the lower first; sorted.
  Rows<std::int32_t> ridge_points;
  /// Each ridge's vertices and rays. Where the points span 3D they go round it in order, from the
  /// first ray to the second; else they ascend.
  Faces ridges, ridge_rays;

  /// The same for each input point's cell. Where the points span 2D they go counter-clockwise. A
  /// further copy of a point has none; nor, among furthest sites, has one that is no vertex of the
  /// hull.
  Faces cells, cell_rays;

  friend bool operator==(const Voronoi&, const Voronoi&) = default;
};

/// `threads` is the most to use; 0 means every core.
[[nodiscard]] Voronoi voronoi(const Delaunay& triangulation, unsigned threads = 0);

/// For each input point, the part of its cell that is within `bounds`, which may be empty. Its
/// corners are rounded once. Throws `InvalidInput` if the bounds are of another width.
[[nodiscard]] std::vector<Hull2> voronoi(const Delaunay& triangulation, const Hull2& bounds,
                                         unsigned threads = 0);
[[nodiscard]] std::vector<Hull3> voronoi(const Delaunay& triangulation, const Hull3& bounds,
                                         unsigned threads = 0);
[[nodiscard]] std::vector<HullN> voronoi(const Delaunay& triangulation, const HullN& bounds,
                                         unsigned threads = 0);

/// As bounds: the box that has these opposite corners.
[[nodiscard]] Hull2 box_hull(Point2 a, Point2 b);
[[nodiscard]] Hull3 box_hull(Point3 a, Point3 b);

/// The same diagrams, from whatever `delaunay` takes.
template <class Points>
[[nodiscard]] auto voronoi(const Points& points, const DelaunayOptions& options = {})
    -> decltype(delaunay(points), Voronoi()) {
  return voronoi(delaunay(points, options), options.threads);
}

template <class Points, class Hull>
[[nodiscard]] auto voronoi(const Points& points, const Hull& bounds,
                           const DelaunayOptions& options = {})
    -> decltype(bounds.vertices(), voronoi(delaunay(points), bounds, 0U)) {
  return voronoi(delaunay(points, options), bounds, options.threads);
}

}  // namespace taut
