#include "support/oracle.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "support/rational.hpp"

namespace taut::test {
namespace {

struct Wrong {
  std::string why;
};

void require(bool holds, const char* why) {
  if (!holds) throw Wrong{why};
}

template <class Check>
testing::AssertionResult verdict(const Check& check) {
  try {
    check();
  } catch (const Wrong& wrong) {
    return testing::AssertionFailure() << wrong.why;
  }
  return testing::AssertionSuccess();
}

Point3 lift(const Point2& p) { return {p.x, p.y, 0}; }
Point3 lift(const Point3& p) { return p; }
std::array<double, 3> as_array(const Point3& p) { return {p.x, p.y, p.z}; }

/// A plane with an exact normal. A rounded copy, with wide slack, settles the clear cases.
class Plane {
 public:
  Plane(const Point3& origin, Exact normal) : origin_(origin), normal_(std::move(normal)) {
    require(!is_zero(normal_), "a face has no area");
    for (std::size_t k = 0; k < 3; ++k) {
      long exponent = 0;
      const double fraction = mpf_get_d_2exp(&exponent, mpf_class(normal_[k], 128).get_mpf_t());
      rounded_[k] = std::ldexp(static_cast<long double>(fraction), static_cast<int>(exponent));
    }
  }

  [[nodiscard]] const Exact& normal() const { return normal_; }

  [[nodiscard]] int side_of(const Point3& p) const {
    const long double x = (static_cast<long double>(p.x) - origin_.x) * rounded_[0];
    const long double y = (static_cast<long double>(p.y) - origin_.y) * rounded_[1];
    const long double z = (static_cast<long double>(p.z) - origin_.z) * rounded_[2];
    const long double size = std::abs(x) + std::abs(y) + std::abs(z);
    if (has_wide_numbers && std::abs(x + y + z) > 1e-14 * size) return x + y + z > 0 ? 1 : -1;
    if (has_wide_numbers && size == 0) return 0;
    return sgn(dot(exact(p) - exact(origin_), normal_));
  }

 private:
  Point3 origin_;
  Exact normal_;
  std::array<long double, 3> rounded_{};
};

/// Checks the indices, and returns the distinct points that are not vertices.
template <class Hull, class Point>
std::vector<Point3> check_indices(const Hull& hull, std::span<const Point> points) {
  require(hull.input_size() == std::ssize(points), "the input size is wrong");
  require(hull.indices().size() == hull.vertices().size(), "indices and vertices differ in number");
  require(hull.vertices().empty() == points.empty(), "only no points give an empty hull");
  std::map<std::array<double, 3>, std::int64_t> first;
  for (std::size_t i = 0; i < points.size(); ++i) first.emplace(as_array(lift(points[i])), i);
  for (std::size_t k = 0; k < hull.indices().size(); ++k) {
    const Point& vertex = hull.vertices()[k];
    const auto found = first.find(as_array(lift(vertex)));
    require(found != first.end(), "a vertex is repeated, or is not an input point");
    require(found->second == hull.indices()[k], "a vertex is not under its lowest index");
    const Point3 given = lift(points[found->second]);
    for (std::size_t axis = 0; axis < 3; ++axis) {
      require(std::signbit(as_array(given)[axis]) == std::signbit(as_array(lift(vertex))[axis]),
              "a vertex has the zero of another copy");
    }
    first.erase(found);
  }
  std::vector<Point3> others;
  others.reserve(first.size());
  for (const auto& [p, index] : first) others.push_back({p[0], p[1], p[2]});
  return others;
}

void check_point_or_segment(std::span<const Point3> ends, std::span<const Point3> others) {
  require(ends.size() == 2 || others.empty(), "the points are not all equal");
  for (const Point3& p : others) {
    const Exact from = exact(ends[0]) - exact(p);
    const Exact to = exact(ends[1]) - exact(p);
    require(is_zero(cross(from, to)) && dot(from, to) < 0, "a point is off the segment");
  }
}

/// Checks that `ring` is flat and strictly convex and winds once, and returns its plane.
Plane check_face(std::span<const Point3> ring) {
  require(ring.size() >= 3, "a face has under three corners");
  const Exact apex = exact(ring[0]);
  const Exact first = exact(ring[1]) - apex;
  Plane plane(ring[0], cross(first, exact(ring[2]) - apex));
  for (std::size_t i = 2; ring.size() > 3 && i < ring.size(); ++i) {
    const Exact before = exact(ring[i - 1]);
    const Exact here = exact(ring[i]);
    const Exact after = exact(ring[(i + 1) % ring.size()]);
    const auto turns = [&](const Exact& a, const Exact& b) {
      return dot(cross(a, b), plane.normal()) > 0;
    };
    require(plane.side_of(ring[i]) == 0, "a face is not flat");
    require(turns(here - before, after - here), "a face has a straight or reflex corner");
    require(turns(before - apex, here - apex) && turns(first, here - apex), "a face winds twice");
  }
  return plane;
}

void require_none_above(const Plane& plane, std::span<const Point3> points) {
  for (const Point3& p : points) require(plane.side_of(p) <= 0, "a point is outside");
}

Plane check_polygon(std::span<const Point3> ring, std::span<const Point3> others) {
  Plane plane = check_face(ring);
  for (std::size_t i = 0; i < ring.size() && !others.empty(); ++i) {
    const Exact along = exact(ring[(i + 1) % ring.size()]) - exact(ring[i]);
    require_none_above(Plane(ring[i], cross(along, plane.normal())), others);
  }
  return plane;
}

std::vector<Point3> ring_of(const Hull3& hull, Face face) {
  std::vector<Point3> ring;
  for (const std::uint32_t corner : face) ring.push_back(hull.vertices().at(corner));
  return ring;
}

/// A closed surface that is convex at every edge is convex if it wraps only once (Mehlhorn et al.,
/// "Checking geometric programs or verification of geometric structures"). That holds if one face
/// is under all the other planes and has all the vertices under its own.
void check_solid(const Hull3& hull, std::span<const Point3> others) {
  const Faces& faces = hull.faces();
  std::vector<Plane> planes;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> corner_after;
  std::set<std::uint32_t> used;
  for (const Face face : faces) {
    planes.push_back(check_face(ring_of(hull, face)));
    for (std::size_t i = 0; i < face.size(); ++i) {
      const std::pair edge{face[i], face[(i + 1) % face.size()]};
      require(corner_after.emplace(edge, face[(i + 2) % face.size()]).second, "an edge repeats");
      used.insert(face[i]);
    }
  }
  require(used.size() == hull.vertices().size(), "a vertex is on no face");
  require(used.size() + faces.size() == corner_after.size() / 2 + 2, "V - E + F is not 2");
  require_none_above(planes[0], hull.vertices());
  for (std::size_t f = 0; f < faces.size(); ++f) {
    const Face face = faces[f];
    for (std::size_t i = 0; i < face.size(); ++i) {
      const auto twin = corner_after.find({face[(i + 1) % face.size()], face[i]});
      require(twin != corner_after.end(), "the surface has a hole");
      require(planes[f].side_of(hull.vertices()[twin->second]) < 0, "an edge is flat or reflex");
    }
    require_none_above(planes[f], ring_of(hull, {faces[0].data(), 3}));
    require_none_above(planes[f], others);
  }
}

void check_order(const Hull3& hull) {
  require(std::is_sorted(hull.indices().begin(), hull.indices().end()), "indices do not ascend");
  std::vector<std::vector<std::uint32_t>> faces;
  for (const Face face : hull.faces()) {
    require(face[0] == *std::min_element(face.begin(), face.end()), "a face starts wrongly");
    faces.emplace_back(face.begin(), face.end());
  }
  require(std::is_sorted(faces.begin(), faces.end()), "faces are not sorted");
}

}  // namespace

testing::AssertionResult is_hull_of(const Hull2& hull, std::span<const Point2> points) {
  return verdict([&] {
    const std::vector<Point3> others = check_indices(hull, points);
    std::vector<Point3> ring;
    for (const Point2& vertex : hull.vertices()) ring.push_back(lift(vertex));
    require(hull.dimension() == std::min<std::ptrdiff_t>(std::ssize(ring), 3) - 1,
            "wrong dimension");
    for (const Point3& p : ring)
      require(as_array(ring[0]) <= as_array(p), "the ring starts wrongly");
    if (ring.size() < 3) return check_point_or_segment(ring, others);
    require(check_polygon(ring, others).normal()[2] > 0, "the ring runs clockwise");
  });
}

testing::AssertionResult is_hull_of(const Hull3& hull, std::span<const Point3> points) {
  return verdict([&] {
    const std::vector<Point3> others = check_indices(hull, points);
    check_order(hull);
    if (hull.dimension() == 3) return check_solid(hull, others);
    if (hull.dimension() < 2) {
      require(std::ssize(hull.vertices()) == hull.dimension() + 1 && hull.faces().empty(),
              "a point or a segment has too much");
      return check_point_or_segment(hull.vertices(), others);
    }
    require(hull.faces().size() == 1, "a flat hull has one face");
    const Face face = hull.faces()[0];
    require(face.size() == hull.vertices().size(), "a vertex is not on the face");
    require(face[1] < face.back(), "the flat face runs the wrong way");
    const Plane plane = check_polygon(ring_of(hull, face), others);
    for (const Point3& p : others) require(plane.side_of(p) == 0, "a point is off the plane");
  });
}

testing::AssertionResult has_accurate_measures(const Hull2& hull) {
  Rational area = 0;
  Rational perimeter = 0;
  const auto& ring = hull.vertices();
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Exact from = exact(ring[i]);
    const Exact to = exact(ring[(i + 1) % ring.size()]);
    area += cross(from, to)[2] / 2;
    perimeter += norm(to - from);
  }
  return verdict([&] {
    require(is_accurate(hull.area(), area, area), "the area is off");
    require(is_accurate(hull.perimeter(), perimeter, perimeter), "the perimeter is off");
  });
}

testing::AssertionResult has_accurate_measures(const Hull3& hull) {
  Rational area = 0;
  Rational volume = 0;
  for (const auto& [a, b, c] : hull.triangles()) {
    const Exact apex = exact(hull.vertices()[a]);
    const Exact normal = cross(exact(hull.vertices()[b]) - apex, exact(hull.vertices()[c]) - apex);
    area += norm(normal) / 2;
    if (hull.dimension() == 3) volume += dot(normal, apex) / 6;
  }
  return verdict([&] {
    require(is_accurate(hull.area(), area, area), "the area is off");
    require(is_accurate(hull.volume(), volume, volume), "the volume is off");
  });
}

}  // namespace taut::test
