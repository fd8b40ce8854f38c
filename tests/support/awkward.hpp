// Legal inputs that are the worst for some method, for the tests of bounds and the benchmarks.
#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <vector>

#include "taut/point.hpp"

namespace taut::test {

inline void rotate(double& a, double& b, double angle) {
  const double first = a * std::cos(angle) - b * std::sin(angle);
  b = a * std::sin(angle) + b * std::cos(angle);
  a = first;
}

/// Turned about all three axes.
inline Point3 tilted(Point3 p) {
  rotate(p.x, p.y, 0.7);
  rotate(p.y, p.z, 0.4);
  rotate(p.z, p.x, 1.1);
  return p;
}

inline Point3 on_unit_circle(std::size_t k, std::size_t sides, double z) {
  const double angle = 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(sides);
  return {std::cos(angle), std::sin(angle), z};
}

/// Of radius 1, from z = 0 to 1.
inline std::vector<Point3> prism(std::size_t sides) {
  std::vector<Point3> points;
  for (std::size_t k = 0; k < 2 * sides; ++k)
    points.push_back(on_unit_circle(k / 2, sides, static_cast<double>(k % 2)));
  return points;
}

inline std::vector<Point3> cone(std::size_t sides) {
  std::vector<Point3> points{{0, 0, 1}};
  for (std::size_t k = 0; k < sides; ++k) points.push_back(on_unit_circle(k, sides, 0));
  return points;
}

/// Points on `rings` rings of a cylinder with 1,000 sides, in no order and repeated as need be;
/// scaled by 1, 1e-11 and 1e-13, and tilted.
inline std::vector<Point3> needle(std::size_t count, std::size_t rings) {
  std::vector<Point3> points;
  for (std::uint64_t state = 1; points.size() < count;) {
    state = state * 6364136223846793005 + 1442695040888963407;
    const Point3 p =
        on_unit_circle((state >> 20) % 1000, 1000,
                       static_cast<double>((state >> 40) % rings) / static_cast<double>(rings - 1));
    points.push_back(tilted({2 * p.z - 1, 1e-11 * p.x, 1e-13 * p.y}));
  }
  return points;
}

/// To and fro along legs that are so long and slanted that all their boxes overlap.
inline std::vector<Point2> mown_field(std::size_t count) {
  std::vector<Point2> path;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t leg = i / 2;
    const double along = (i + 1) / 2 % 2 == 0 ? 0 : 1e7;
    path.push_back({static_cast<double>(leg) + along, along});
  }
  return path;
}

/// Inward, by the corners of ever smaller squares that stand on a corner.
inline std::vector<Point2> inward_spiral(std::size_t count) {
  std::vector<Point2> path;
  Point2 way{1, 0};
  for (std::size_t left = count; left > 0; --left, way = {-way.y, way.x}) {
    path.push_back({static_cast<double>(left) * way.x, static_cast<double>(left) * way.y});
  }
  return path;
}

}  // namespace taut::test
