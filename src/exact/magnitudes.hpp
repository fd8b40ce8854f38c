// Sizes of segments, triangles and tetrahedra, each within 2^-42 relative for all finite doubles,
// however thin the figure or far from the origin.
#pragma once

#include "exact/wide.hpp"
#include "taut/point.hpp"

namespace taut::detail {

Wide length(const Point2& a, const Point2& b);

/// Twice the signed area of triangle abc.
Wide double_area(const Point2& a, const Point2& b, const Point2& c);

/// (b - a) x (c - a) as a length, which is twice the triangle's area, and a unit direction.
struct AreaVector {
  Wide length;
  Point3 direction;
};
AreaVector area_vector(const Point3& a, const Point3& b, const Point3& c);

/// Six times the volume of the tetrahedron; positive if p is above abc.
Wide sixfold_volume(const Point3& a, const Point3& b, const Point3& c, const Point3& p);

}  // namespace taut::detail
