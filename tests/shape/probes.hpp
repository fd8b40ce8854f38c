// Query points that lie on a hull's vertices, edges and faces, or an ulp from them, and the answers
// by brute force in rationals.
#pragma once

#include <algorithm>
#include <cfloat>

#include "support/families.hpp"
#include "support/rational.hpp"
#include "taut/taut.hpp"

namespace taut::test {

inline std::vector<Point3> probes(const Hull3& hull, std::size_t count, Random& random) {
  const auto& v = hull.vertices();
  std::vector<Point3> points;
  while (points.size() < count) {
    std::array corners{v[random.below(v.size())], v[random.below(v.size())],
                       v[random.below(v.size())]};
    if (!hull.faces().empty() && random.below(4) != 0) {
      const Face face = hull.faces()[random.below(hull.faces().size())];
      for (Point3& corner : corners) corner = v[face[random.below(face.size())]];
    }
    Point3 p{};
    for (const auto axis : {&Point3::x, &Point3::y, &Point3::z}) {
      p.*axis = points.size() % 4 == 0
                    ? corners[0].*axis
                    : corners[0].*axis / 2 + corners[1].*axis / 4 + corners[2].*axis / 4;
      if (points.size() % 7 == 0) p.*axis += corners[1].*axis - corners[2].*axis;
      if (points.size() % 3 == 0) p.*axis = std::nextafter(p.*axis, random.real() * DBL_MAX);
      p.*axis = std::clamp(p.*axis, -DBL_MAX, DBL_MAX);
    }
    points.push_back(p);
  }
  return points;
}

inline Rational squared_distance_to_segment(const Exact& q, const Exact& a, const Exact& b) {
  const Exact along = b - a;
  const Rational reach = dot(q - a, along);
  if (reach <= 0) return dot(q - a, q - a);
  if (reach >= dot(along, along)) return dot(q - b, q - b);
  return dot(q - a, q - a) - reach * reach / dot(along, along);
}

struct Truth {
  Location location;
  /// To the boundary.
  Rational squared_distance;
};

inline Truth place_exactly(const Hull3& hull, const Point3& point) {
  const Exact q = exact(point);
  const auto& v = hull.vertices();
  bool is_under_all = hull.dimension() == 3;
  Rational least = dot(q - exact(v[0]), q - exact(v[0]));
  if (hull.dimension() == 1) least = squared_distance_to_segment(q, exact(v[0]), exact(v[1]));
  for (const auto& triangle : hull.triangles()) {
    const std::array c{exact(v[triangle[0]]), exact(v[triangle[1]]), exact(v[triangle[2]])};
    const Exact normal = cross(c[1] - c[0], c[2] - c[0]);
    const Rational height = dot(normal, q - c[0]);
    bool is_over = true;
    for (std::size_t k = 0; k < 3; ++k) {
      is_over &= dot(cross(c[(k + 1) % 3] - c[k], q - c[k]), normal) > 0;
      least = std::min(least, squared_distance_to_segment(q, c[k], c[(k + 1) % 3]));
    }
    if (is_over) least = std::min<Rational>(least, height * height / dot(normal, normal));
    is_under_all &= height < 0;
  }
  return {least == 0     ? Location::boundary
          : is_under_all ? Location::inside
                         : Location::outside,
          least};
}

/// Without the distance, which is much quicker. The hull is solid.
inline Location locate_exactly(const Hull3& hull, const std::vector<Exact>& normals,
                               const Point3& point) {
  int highest = -1;
  for (std::size_t f = 0; f < normals.size() && highest < 1; ++f) {
    highest = std::max(
        highest, sgn(dot(normals[f], exact(point) - exact(hull.vertices()[hull.faces()[f][0]]))));
  }
  return highest > 0 ? Location::outside : highest == 0 ? Location::boundary : Location::inside;
}

inline std::vector<Exact> exact_normals(const Hull3& hull) {
  std::vector<Exact> normals;
  for (const Face face : hull.faces()) {
    const Exact apex = exact(hull.vertices()[face[0]]);
    normals.push_back(
        cross(exact(hull.vertices()[face[1]]) - apex, exact(hull.vertices()[face[2]]) - apex));
  }
  return normals;
}

template <class Point>
Rational exact_diameter(const std::vector<Point>& points) {
  Rational most = 0;
  for (const Point& a : points) {
    for (const Point& b : points)
      most = std::max(most, dot(exact(a) - exact(b), exact(a) - exact(b)));
  }
  return square_root(most);
}

/// Within 1e-12 of `scale`, allowing for the rounding to a double.
inline bool is_near(double value, const Rational& truth, const Rational& scale) {
  return is_accurate(value, truth, scale + abs(truth) * DBL_EPSILON * 1e12);
}

}  // namespace taut::test
