#include "halfspaces/hulls.hpp"

#include <algorithm>

#include "general/mesh/faces.hpp"

namespace taut::detail::halfspaces {
namespace {

using namespace general;

/// Both sides of each plane that the hull lies in, and then a plane through each of the faces that
/// bound it there.
template <class Sides>
std::vector<Integers> rows_through(Points vertices, const Sides& faces) {
  const ExactVectors exact = [&](std::uint32_t id) { return exact_point(vertices[id]); };
  Span flat(vertices.width() + 1);
  std::vector<Integers> corners;
  for (const std::uint32_t id : flat.add(exact, first_ids(vertices.size())))
    corners.push_back(exact(id));
  std::vector<Integers> rows = flat.normals();
  for (const Integers& normal : flat.normals()) rows.push_back(negated(normal));
  for (std::size_t f = 0; f < faces.size(); ++f) {
    checkpoint(f);
    Span face(vertices.width() + 1);
    face.add(exact, faces[f], flat.normals().size() + 1);
    Sign side = Sign::zero;
    for (auto normal = face.normals().begin(); side == Sign::zero; ++normal) {
      for (std::size_t i = 0; i < corners.size() && side == Sign::zero; ++i)
        side = dot(*normal, corners[i]).sign();
      if (side != Sign::zero) rows.push_back(side == Sign::negative ? *normal : negated(*normal));
    }
  }
  return rows;
}

/// The edges of a polygon, the ends of a segment, or nothing for a point.
Lists sides_of_ring(IdSpan ring) {
  Lists sides;
  for (std::size_t i = 0; i < ring.size() && ring.size() > 1; ++i) {
    const std::array edge{ring[i], ring[(i + 1) % ring.size()]};
    sides.add(IdSpan(edge).first(ring.size() == 2 ? 1 : 2));
  }
  return sides;
}

}  // namespace

std::vector<Integers> rows_of(const Hull2& hull) {
  return rows_through(points_of(hull), sides_of_ring(first_ids(hull.vertices().size())));
}

std::vector<Integers> rows_of(const Hull3& hull) {
  if (hull.dimension() == 3) return rows_through(points_of(hull), hull.faces());
  const Ids ends = first_ids(hull.vertices().size());
  return rows_through(points_of(hull),
                      sides_of_ring(hull.dimension() == 2 ? hull.faces()[0] : ends));
}

std::vector<Integers> rows_of(const HullN& hull) {
  return rows_through(points_of(hull), hull.faces());
}

std::pair<double, double> extent_of(Points points, std::size_t axis) {
  std::pair range{points[0][axis], points[0][axis]};
  for (std::size_t i = 1; i < points.size(); ++i)
    range = {std::min(range.first, points[i][axis]), std::max(range.second, points[i][axis])};
  return range;
}

bool are_plainly_apart(Points a, Points b) {
  for (std::size_t k = 0; k < a.width(); ++k) {
    const auto [a_low, a_high] = extent_of(a, k);
    const auto [b_low, b_high] = extent_of(b, k);
    if (a_high < b_low || b_high < a_low) return true;
  }
  return false;
}

}  // namespace taut::detail::halfspaces
