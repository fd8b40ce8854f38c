// The smallest box by a slow search, which shares nothing with the library's but O'Rourke's
// theorem.
#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/families.hpp"
#include "taut/taut.hpp"

namespace taut::test {

inline Point3 minus(const Point3& a, const Point3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline double inner(const Point3& a, const Point3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

/// Of unit length, or not a number.
inline Point3 normal_to(const Point3& a, const Point3& b) {
  const Point3 n{a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
  const double length = std::sqrt(inner(n, n));
  return {n.x / length, n.y / length, n.z / length};
}

/// The first is along `u`, and the second is normal to `other`.
inline std::array<Point3, 3> axes_from(const Point3& u, const Point3& other) {
  const Point3 w = normal_to(u, normal_to(u, other));
  const Point3 v = normal_to(w, u);
  return {normal_to(v, w), v, w};
}

inline std::vector<Point3> turned_at_random(std::vector<Point3> points, Random& random) {
  const Point3 u{random.real(), random.real(), random.real()};
  const auto axes = axes_from(u, {random.real(), random.real(), random.real()});
  for (Point3& p : points) p = {inner(axes[0], p), inner(axes[1], p), inner(axes[2], p)};
  return points;
}

inline double extent(const std::vector<Point3>& points, const Point3& axis) {
  double low = 0;
  double high = 0;
  for (const Point3& p : points) {
    const double height = inner(axis, minus(p, points[0]));
    low = std::min(low, height);
    high = std::max(high, height);
  }
  return high - low;
}

inline double volume_along(const std::vector<Point3>& points, const std::array<Point3, 3>& axes) {
  if (std::isnan(axes[0].x)) return HUGE_VAL;
  return extent(points, axes[0]) * extent(points, axes[1]) * extent(points, axes[2]);
}

/// Samples half a turn, and closes in on each dip.
template <class Function>
double least_over_angles(const Function& f, int samples) {
  const double spacing = std::numbers::pi / samples;
  double least = HUGE_VAL;
  std::array<double, 3> seen{0, f(-spacing), f(0)};
  for (int i = 0; i < samples; ++i) {
    seen = {seen[1], seen[2], f((i + 1) * spacing)};
    if (seen[1] > seen[0] || seen[1] > seen[2]) continue;
    std::pair best(seen[1], i * spacing);
    for (int halvings = 1; halvings < 36; ++halvings) {
      const double step = std::ldexp(spacing, -halvings);
      for (const double angle : {best.second - step, best.second + step})
        best = std::min(best, {f(angle), angle});
    }
    least = std::min(least, best.first);
  }
  return least;
}

/// The volume of a real box, so the smallest is never larger.
inline double volume_by_all_edge_pairs(const Hull3& hull, int samples) {
  const std::vector<Point3>& v = hull.vertices();
  std::vector<Point3> directions;
  for (const auto& [from, to] : edges(hull)) directions.push_back(minus(v[to], v[from]));
  double least = HUGE_VAL;
  for (std::size_t i = 0; i < directions.size(); ++i) {
    const auto about = axes_from(directions[i], {0.31, 0.57, 0.83});
    for (std::size_t j = 0; j < i; ++j) {
      const auto volume_at = [&](double angle) {
        const double c = std::cos(angle);
        const double s = std::sin(angle);
        const Point3 u{c * about[1].x + s * about[2].x, c * about[1].y + s * about[2].y,
                       c * about[1].z + s * about[2].z};
        return volume_along(v, axes_from(u, directions[j]));
      };
      least = std::min(least, least_over_angles(volume_at, samples));
    }
  }
  return least;
}

}  // namespace taut::test
