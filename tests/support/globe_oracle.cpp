#include "support/globe_oracle.hpp"

#include <algorithm>
#include <set>

#include "globe/direction.hpp"
#include "support/rational.hpp"

namespace taut::test {
namespace {

using Vectors = std::vector<Exact>;

/// The sines and cosines are the library's, and have a test of their own.
Exact exact_direction(const Point2& p) {
  const auto [lon, lat] = detail::direction_of(p);
  return {Rational(lat.cosine) * lon.cosine, Rational(lat.cosine) * lon.sine, lat.sine};
}

bool is_same_ray(const Exact& a, const Exact& b) { return is_zero(cross(a, b)) && dot(a, b) > 0; }

bool supports(const Exact& normal, const Vectors& points) {
  return std::ranges::all_of(points, [&](const Exact& p) { return dot(normal, p) >= 0; });
}

/// Within an octant the dual cone is pointed, and each of its edges is at right angles to two of
/// the points and axes.
Vectors dual_of(const Vectors& points) {
  Vectors all = points;
  all.insert(all.end(), {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
  Vectors dual;
  for (const Exact& a : all) {
    for (const Exact& b : all) {
      const Exact normal = cross(a, b);
      if (!is_zero(normal) && supports(normal, points)) dual.push_back(normal);
    }
  }
  return dual;
}

std::size_t rank_of(const Vectors& vectors) {
  Vectors basis;
  for (const Exact& v : vectors) {
    if (basis.empty() || (basis.size() == 1 && !is_zero(cross(basis[0], v))) ||
        (basis.size() == 2 && dot(cross(basis[0], basis[1]), v) != 0))
      basis.push_back(v);
  }
  return basis.size();
}

Location location_by(const Vectors& dual, const Exact& q) {
  int least = 1;
  for (const Exact& normal : dual) least = std::min(least, sgn(dot(normal, q)));
  return least > 0 ? Location::inside : least == 0 ? Location::boundary : Location::outside;
}

GlobeShape shape_by(const Vectors& points, const Vectors& dual) {
  using enum GlobeShape;
  const std::size_t lines = 3 - rank_of(dual);
  switch (rank_of(points)) {
    case 0:
      return empty;
    case 1:
      return lines == 0 ? point : antipodes;
    case 2:
      return lines == 0 ? arc : lines == 1 ? half_circle : great_circle;
    default:
      return lines == 0 ? polygon : lines == 1 ? lune : lines == 2 ? hemisphere : whole_globe;
  }
}

testing::AssertionResult has_first_copies(const GlobeHull& hull, std::span<const Point2> lon_lat,
                                          const Vectors& points) {
  for (std::size_t k = 0; k < hull.indices().size(); ++k) {
    const std::int64_t index = hull.indices()[k];
    const auto is_copy = [&](const Exact& p) { return is_same_ray(p, points[index]); };
    if (hull.vertices()[k] != lon_lat[index] || index < hull.indices()[0] ||
        std::ranges::find_if(points, is_copy) != points.begin() + index)
      return testing::AssertionFailure() << "vertex " << k << " is not its first copy";
  }
  return testing::AssertionSuccess();
}

}  // namespace

testing::AssertionResult is_globe_hull_of(const GlobeHull& hull, std::span<const Point2> lon_lat) {
  Vectors points(lon_lat.size());
  std::ranges::transform(lon_lat, points.begin(), exact_direction);
  Vectors spanning;
  for (const Vertex& vertex : hull.spanning_points()) spanning.push_back(points.at(vertex.id));

  Vectors dual;
  const std::size_t count = hull.indices().size();
  if (hull.shape() == GlobeShape::polygon) {
    const auto corner = [&](std::size_t k) { return points[hull.indices()[k % count]]; };
    for (std::size_t k = 0; k < count; ++k) {
      dual.push_back(cross(corner(k), corner(k + 1)));
      if (dot(dual.back(), corner(k + 2)) <= 0)
        return testing::AssertionFailure() << "no left turn after vertex " << k;
    }
    if (std::set(hull.indices().begin(), hull.indices().end()).size() != count)
      return testing::AssertionFailure() << "a vertex repeats";
  } else {
    dual = dual_of(spanning);
    constexpr std::array<std::size_t, 10> corners{0, 1, 2, 0, 2, 2, 0, 2, 0, 0};
    if (count != corners[static_cast<std::size_t>(hull.shape())])
      return testing::AssertionFailure() << "it has " << count << " vertices";
    if (hull.shape() > GlobeShape::polygon && count == 2 &&
        !is_zero(cross(points[hull.indices()[0]], points[hull.indices()[1]])))
      return testing::AssertionFailure() << "its ends are not opposite";
  }
  if (hull.shape() != shape_by(spanning, dual) || hull.input_size() != std::ssize(lon_lat))
    return testing::AssertionFailure() << "it is no " << name_of(hull.shape());

  for (std::size_t i = 0; i < points.size(); ++i) {
    const Location where = location_by(dual, points[i]);
    const Point2 opposite{lon_lat[i].x + 180, -lon_lat[i].y};
    if (where == Location::outside || hull.locate(lon_lat[i]) != where ||
        (i < 50 && hull.locate(opposite) != location_by(dual, exact_direction(opposite))))
      return testing::AssertionFailure() << "point " << i << " is left out or misplaced";
  }
  return has_first_copies(hull, lon_lat, points);
}

}  // namespace taut::test
