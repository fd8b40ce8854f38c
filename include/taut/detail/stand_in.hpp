// Not part of the interface: what `taut qconvex` and `taut.scipy` share in standing in for Qhull.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "taut/intersection.hpp"
#include "taut/point_view.hpp"
#include "taut/tidy.hpp"
#include "taut/voronoi.hpp"

namespace taut::detail {

/// Qhull's options for the shape.
struct Merging {
  /// Q0: not even rounding is tidied away.
  bool is_exact = false;
  /// The largest of C-n, Cn and En.
  double distance = 0;
  /// An and A-n: neighbours whose normals have a larger dot product are one face.
  double cosine = 1;
  /// TAn: the most vertices past the first simplex.
  std::optional<std::size_t> added = {};
};

/// In the plane it stays exact unless a distance or an angle is given.
Hull2 as_qhull_gives(const Hull2& hull, const Merging& merging);
Tidy3 as_qhull_gives(const Hull3& hull, const Merging& merging);
TidyN as_qhull_gives(const HullN& hull, const Merging& merging);

/// A quick test: if not, tidying at the rounding of doubles leaves it a solid.
bool may_be_flat(const Hull3& hull);
bool may_be_flat(const HullN& hull);

/// QJ: moves more than D points, row by row, until their hull has D dimensions; always by the same
/// random steps, at first of up to `size`, or for 0 of Qhull's usual size.
void joggle(std::span<double> coordinates, std::size_t dimension, double size);

/// As `halfspace_intersection`, but of rows that differ only by rounding it takes the first, and so
/// of vertices; those get the rows of all.
HalfspaceIntersection as_qhalf_gives(PointViewN rows, const Merging& merging);

/// Vertex 0 is at infinity and the others count from 1.
struct QhullDiagram {
  Rows<double> vertices;
  /// For each simplex, its vertex.
  std::vector<std::uint32_t> centres;
  Rows<std::int32_t> ridge_points;
  Faces ridges, cells;
};

/// Of points that are not flat. It leaves out the ridges that have fewer vertices than there are
/// dimensions. Unless it is exact, it also takes away the vertices that only rounding has made.
QhullDiagram as_qvoronoi_gives(const Delaunay& triangulation, const Merging& merging);

enum class Keep { no, coplanar, interior };

/// Qc and Qi: which of the input points are on the surface, and which in it. They count as on it
/// within `error` and rounding, or without an error only if they are exactly. Vertices are neither.
std::vector<Keep> kept_points(const Hull2& hull, PointView2 points, std::optional<double> error);
std::vector<Keep> kept_points(const Hull3& hull, PointView3 points, std::optional<double> error);
std::vector<Keep> kept_points(const HullN& hull, PointViewN points, std::optional<double> error);

}  // namespace taut::detail
