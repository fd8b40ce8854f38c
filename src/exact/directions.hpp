// Exact signs that involve a direction or a point that is not a double.
#pragma once

#include "exact/predicates.hpp"

namespace taut::detail {

/// Of (p - q) . direction.
Sign dot_sign(const Point3& p, const Point3& q, const Point3& direction);

/// Of ((b - a) x (c - a)) . direction.
Sign normal_dot_sign(const Point3& a, const Point3& b, const Point3& c, const Point3& direction);

/// `level(a, b, c, p)` where p is the centroid of four points.
Level centroid_level(const Point3& a, const Point3& b, const Point3& c,
                     const std::array<Point3, 4>& points);

}  // namespace taut::detail
