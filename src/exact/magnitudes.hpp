// Sizes of segments, triangles and tetrahedra, each within 2^-42 relative for all finite doubles,
// however thin the figure or far from the origin.
#pragma once

#include "exact/numbers/wide.hpp"
#include "taut/point.hpp"

namespace taut::detail {

Wide length(const Point2& a, const Point2& b);

/// (b - a) x (d - c).
Wide cross_product(const Point2& a, const Point2& b, const Point2& c, const Point2& d);

/// Twice the signed area of triangle abc.
inline Wide double_area(const Point2& a, const Point2& b, const Point2& c) {
  return cross_product(a, b, a, c);
}

/// (b - a) x (c - a) as a length, which is twice the triangle's area, and a unit direction.
struct AreaVector {
  Wide length;
  Point3 direction;
};
AreaVector area_vector(const Point3& a, const Point3& b, const Point3& c);

/// Six times the volume of the tetrahedron; positive if p is above abc.
Wide sixfold_volume(const Point3& a, const Point3& b, const Point3& c, const Point3& p);

}  // namespace taut::detail
