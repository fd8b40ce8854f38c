// Tolerance, as a step after the exact hull. It drops the vertices and merges the faces that are
// flat to within the tolerance, in about O(h log h).
//
// No input point lies farther than the tolerance outside the hull of the vertices that stay. A hull
// that is thinner than the tolerance loses a dimension. The same hull always gives the same result.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"
#include "taut/plane.hpp"
#include "taut/surface.hpp"

namespace taut {

struct Tidy2 {
  /// Of the vertices that stay, under the indices that they had.
  Hull2 hull;
  /// How far the farthest input point lies outside it.
  double error = 0;

  [[nodiscard]] const std::vector<Point2>& vertices() const { return hull.vertices(); }
  [[nodiscard]] const std::vector<std::int64_t>& indices() const { return hull.indices(); }
};

struct Tidy3 {
  /// The exact hull of the vertices that stay, under the indices that they had. Its own faces are
  /// not merged.
  Hull3 hull;
  /// Convex polygons of positions in `vertices()`, ordered as a hull's are. Those of a solid close
  /// a surface; a flat result has one.
  Faces faces;
  /// For each face, with an outward unit normal. No vertex of a solid is above any.
  std::vector<Plane> planes;
  /// Face by face, two fewer than it has corners, and as far from slivers as the polygon allows.
  std::vector<std::array<std::uint32_t, 3>> triangles;
  /// How far an input point lies outside `hull`, or a corner off the plane of its face, at most.
  double error = 0;

  [[nodiscard]] const std::vector<Point3>& vertices() const { return hull.vertices(); }
  [[nodiscard]] const std::vector<std::int64_t>& indices() const { return hull.indices(); }

  /// As a hull's, but a flat result is flat even if its corners are not quite coplanar.
  [[nodiscard]] int dimension() const { return faces.size() == 1 ? 2 : hull.dimension(); }
  [[nodiscard]] double area() const;
  [[nodiscard]] double volume() const;

  /// As in taut/surface.hpp, but of the merged faces.
  [[nodiscard]] Faces neighbours() const;
  [[nodiscard]] std::vector<std::array<std::uint32_t, 2>> edges() const;
};

struct TidyN {
  /// The exact hull of the vertices that stay, under the indices that they had.
  HullN hull;
  /// Ascending positions in `vertices()`; sorted.
  Faces faces;
  /// For each face, as `planes(hull)` has them. No vertex is above any.
  Rows<double> planes;
  /// Of the merged faces. The simplices are an exact hull's, so some may be slivers.
  Triangulation triangulation;
  /// How far an input point lies outside `hull`, or a corner off the plane of its face, at most.
  double error = 0;

  [[nodiscard]] const Rows<double>& vertices() const { return hull.vertices(); }
  [[nodiscard]] const std::vector<std::int64_t>& indices() const { return hull.indices(); }

  /// As a hull's, but a result that is flat to within the tolerance is flat.
  [[nodiscard]] int dimension() const;
  [[nodiscard]] double area() const;
  [[nodiscard]] double volume() const;

  /// As in taut/surface.hpp, but of the merged faces.
  [[nodiscard]] Faces neighbours() const;
};

/// Throws `InvalidInput` if `tolerance` is negative or not finite. One below 4e-15 of the hull's
/// size changes nothing.
[[nodiscard]] Tidy2 tidy(const Hull2& hull, double tolerance);
[[nodiscard]] Tidy3 tidy(const Hull3& hull, double tolerance);
[[nodiscard]] TidyN tidy(const HullN& hull, double tolerance);

/// Takes away only the rounding of the hull's `precision()`: along each axis, 64 units in the last
/// place of its largest coordinate for doubles, and 16 for floats. A short axis gets up to 64 or 8
/// times that, for what turning the points has mixed in from the long ones.
[[nodiscard]] Tidy2 tidy(const Hull2& hull);
[[nodiscard]] Tidy3 tidy(const Hull3& hull);
[[nodiscard]] TidyN tidy(const HullN& hull);

}  // namespace taut
