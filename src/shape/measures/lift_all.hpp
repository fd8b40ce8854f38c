#pragma once

#include <vector>

#include "exact/numbers/real.hpp"

namespace taut::detail {

/// The same points in space, so that one method serves hulls in 2D and 3D.
template <class Point>
std::vector<Point3> lift_all(const std::vector<Point>& points) {
  std::vector<Point3> lifted;
  lifted.reserve(points.size());
  for (const Point& point : points) lifted.push_back(lift(point));
  return lifted;
}

}  // namespace taut::detail
