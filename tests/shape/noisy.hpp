// Shapes as programs make them: turned, and rounded to doubles or floats.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numbers>
#include <vector>

#include "support/families.hpp"
#include "taut/taut.hpp"

namespace taut::test {

inline std::vector<Point3> turned(std::vector<Point3> points, std::uint64_t seed) {
  Random random(seed);
  for (int axis = 0; axis < 3; ++axis) {
    const double angle = 3 * random.real();
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    for (Point3& p : points) p = {c * p.y - s * p.z, s * p.y + c * p.z, p.x};
  }
  return points;
}

template <class Point>
auto hull_of_floats(const std::vector<Point>& points) {
  constexpr std::size_t width = sizeof(Point) / sizeof(double);
  std::vector<float> rounded;
  for (const Point& p : points) {
    for (const double value : std::bit_cast<std::array<double, width>>(p))
      rounded.push_back(static_cast<float>(value));
  }
  return convex_hull(PointView<width>(rounded.data(), points.size()));
}

inline double largest_coordinate(const std::vector<Point3>& points) {
  double most = 0;
  for (const Point3& p : points)
    most = std::max({most, std::abs(p.x), std::abs(p.y), std::abs(p.z)});
  return most;
}

/// The family as it is; and, where floats have the range, turned and in both types.
inline std::vector<Hull3> noisy_hulls(const Family& family, std::size_t count, std::uint64_t seed) {
  const std::vector<Point3> points = family.spatial(count, seed);
  if (!(largest_coordinate(points) < 1e30)) return {convex_hull(points)};
  return {convex_hull(points), convex_hull(turned(points, seed)),
          hull_of_floats(turned(points, seed))};
}

/// Each edge is cut in `cuts`, and each face has points inside it too.
inline std::vector<Point3> prism(int sides, int cuts) {
  std::vector<Point3> points;
  const auto corner = [&](int k) {
    const double angle = 2 * std::numbers::pi * (k % sides) / sides;
    return Point2{std::cos(angle), std::sin(angle)};
  };
  for (int k = 0; k < sides; ++k) {
    for (int i = 0; i < cuts; ++i) {
      const double t = static_cast<double>(i) / cuts;
      const Point2 p{(1 - t) * corner(k).x + t * corner(k + 1).x,
                     (1 - t) * corner(k).y + t * corner(k + 1).y};
      for (int j = 0; j <= cuts; ++j) points.push_back({p.x, p.y, 2.0 * j / cuts - 1});
      for (const double z : {-1, 1}) points.push_back({t * p.x, t * p.y, z});
    }
  }
  return points;
}

inline Hull3 lifted(const Hull2& hull) {
  std::vector<Point3> points;
  for (const Point2& p : hull.vertices()) points.push_back({p.x, p.y, 0});
  return convex_hull(points);
}

}  // namespace taut::test
