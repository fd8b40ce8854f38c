// The vertices of meshes such as CAD programs write: large flat sides, and many points on circles.
#pragma once

#include <algorithm>
#include <string>

#include "support/awkward.hpp"

namespace taut::test {

struct Part {
  std::string name;
  std::vector<Point3> points;
};

/// As an STL file holds it. The floats are volatile because GCC 12 skips the rounding when it
/// vectorises such a pair of casts.
inline Point3 as_floats(const Point3& p) {
  const auto rounded = [](double x) -> double {
    const volatile auto narrow = static_cast<float>(x);
    return narrow;
  };
  return {rounded(p.x), rounded(p.y), rounded(p.z)};
}

/// Rings round the z axis, whose `radius` is a function of z, from 0 to 1.
inline std::vector<Point3> turned_part(std::size_t sides, std::size_t rings,
                                       double (*radius)(double)) {
  std::vector<Point3> points;
  for (std::size_t ring = 0; ring < rings; ++ring) {
    const double z = static_cast<double>(ring) / static_cast<double>(rings - 1);
    for (std::size_t k = 0; k < sides; ++k) {
      const Point3 p = on_unit_circle(k, sides, z);
      points.push_back({radius(z) * p.x, radius(z) * p.y, z});
    }
  }
  return points;
}

/// A grid of 32 by 32 cells on each side.
inline std::vector<Point3> divided_box() {
  std::vector<Point3> points;
  for (int x = 0; x <= 32; ++x) {
    for (int y = 0; y <= 32; ++y) {
      for (int z = 0; z <= 32; ++z) {
        if (x % 32 == 0 || y % 32 == 0 || z % 32 == 0)
          points.push_back({3.0 * x, 2.0 * y, 1.0 * z});
      }
    }
  }
  return points;
}

inline std::vector<Part> parts() {
  const auto mapped = [](std::vector<Point3> points, const auto& move) {
    std::ranges::transform(points, points.begin(), move);
    return points;
  };
  const auto tilted_floats = [](const Point3& p) { return as_floats(tilted(p)); };
  const auto sheared = [](const Point3& p) { return Point3{p.x + p.z / 2, p.y + p.x / 4, p.z}; };
  const auto straight = [](double) { return 1.0; };
  const auto tapering = [](double z) { return 1 - z; };
  const auto round = [](double z) { return std::sqrt(z * (1 - z)); };
  return {{"Cylinder of 2 rings, float32", mapped(prism(1000), as_floats)},
          {"Cylinder of 2 rings", prism(256)},
          {"Cylinder of 40 rings, float32", mapped(turned_part(128, 40, straight), as_floats)},
          {"Cylinder of 10 rings, tilted, float32",
           mapped(turned_part(200, 10, straight), tilted_floats)},
          {"Cone of 1 ring, float32", mapped(cone(2000), as_floats)},
          {"Cone of 30 rings, float32", mapped(turned_part(100, 30, tapering), as_floats)},
          {"Ball of 32 rings, float32", mapped(turned_part(64, 32, round), as_floats)},
          {"Divided box", divided_box()},
          {"Divided box, sheared", mapped(divided_box(), sheared)},
          {"Divided box, tilted, float32", mapped(divided_box(), tilted_floats)},
          {"Divided box, tilted", mapped(divided_box(), tilted)}};
}

}  // namespace taut::test
