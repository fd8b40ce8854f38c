// The order in which a plane that turns about an edge of the hull meets the points.
//
// The first point met is the corner that follows the edge a->b on the face to its left, however
// many points share that face. To break the ties so, the hinge is lifted off the hull by
// infinitesimals, away from a point `under` the face: the end a by much more than the end b. The
// lifted a, the eye, is then moved by still less along x, y and z, so that it is on no plane that
// three points span.
#pragma once

#include "base/site.hpp"
#include "exact/predicates.hpp"

namespace taut::detail {

struct Hinge {
  /// Consecutive vertices of a face, and a point of the hull that is off the face's plane.
  Point3 a, b, under;

  /// `level(eye, p, q, r)`; `on` only if p, q and r are collinear.
  [[nodiscard]] Level seen_from_eye(const Point3& p, const Point3& q, const Point3& r) const {
    // Swapping the eye with r turns the determinant's sign.
    if (const Level where = level(q, p, r, a); where != Level::on) return where;
    if (const Level where = level(p, q, r, under); where != Level::on) return where;
    for (int axis = 0; axis < 3; ++axis) {
      const Side normal = side(project(q, axis), project(p, axis), project(r, axis));
      if (normal != Side::on) return static_cast<Level>(normal);
    }
    return Level::on;
  }

  /// A strict total order on the sites of the hull.
  [[nodiscard]] bool meets_before(const Site3& site, const Site3& best) const {
    const Point3& p = best.point;
    const Point3& q = site.point;
    if (p == q) return site.index < best.index;
    if (const Level where = seen_from_eye(b, p, q); where != Level::on)
      return where == Level::above;
    if (const Level where = seen_from_eye(under, p, q); where != Level::on)
      return where == Level::below;
    return precedes(b, under) == precedes(p, q);  // in line with both: the farther from b
  }
};

}  // namespace taut::detail
