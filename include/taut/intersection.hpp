// What half-spaces have in common, and what two hulls have. Every decision is exact. A vertex is
// the true one, rounded to the nearest doubles.
#pragma once

#include <cstddef>
#include <vector>

#include "taut/error.hpp"
#include "taut/faces.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"
#include "taut/point_view.hpp"

namespace taut {

/// All that is reached from the hull of the `vertices`, by going any way along the `rays` and
/// either way along the `lines`.
struct HalfspaceIntersection {
  /// -1 if it is empty, 0 for a point, and so on. It is flat if this is less than the width.
  int dimension = -1;

  /// In the order of the last rows that meet at them. If there are lines, these are the vertices of
  /// the section through the origin that is normal to them.
  Rows<double> vertices;
  /// Unit directions.
  Rows<double> rays, lines;

  /// For each row. Without all of these together the result is the same, and no further row can go.
  /// So the others of an empty result are a set that cannot be met.
  std::vector<bool> redundant;

  /// For each vertex the rows that meet there, and for each ray those that it runs along;
  /// ascending. They leave out the redundant ones, and those that hold a flat result in its flat.
  Faces vertex_rows, ray_rows;

  [[nodiscard]] bool is_empty() const { return dimension < 0; }
  [[nodiscard]] bool is_bounded() const { return rays.empty() && lines.empty(); }

  /// Of the rounded vertices. Throws `InvalidInput` if the result is unbounded.
  [[nodiscard]] HullN hull(unsigned threads = 0) const;

  /// That of the hull, which in 2D is an area. Zero if the result is flat, and else infinite if it
  /// is unbounded.
  [[nodiscard]] double volume(unsigned threads = 0) const;

  friend bool operator==(const HalfspaceIntersection&, const HalfspaceIntersection&) = default;
};

struct HalfspaceOptions {
  /// The most threads to use; 0 means every core.
  unsigned threads = 0;
  /// As `Options::max_facets`, which the vertices are of the dual hull.
  std::size_t max_vertices = 0;
};

/// Each row (a, b) means a . x + b <= 0, for x of 1 to `max_width` coordinates. No interior point
/// is needed. Throws `InvalidInput` if an entry is not finite, or a vertex is too far off for
/// doubles.
[[nodiscard]] HalfspaceIntersection halfspace_intersection(PointViewN rows,
                                                           const HalfspaceOptions& options = {});

/// The hull of the rounded vertices of what both hold; its indices are only their positions. It is
/// empty just if the two are apart. Where they only touch it is flat, unless that is in a slanted
/// polygon whose corners rounding takes out of its plane.
[[nodiscard]] Hull2 intersect(const Hull2& a, const Hull2& b, unsigned threads = 0);
[[nodiscard]] Hull3 intersect(const Hull3& a, const Hull3& b, unsigned threads = 0);
[[nodiscard]] HullN intersect(const HullN& a, const HullN& b, unsigned threads = 0);

}  // namespace taut
