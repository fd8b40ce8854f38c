// A body's width is the distance from the origin to the boundary of the set of differences of its
// points. The hull of a few differences bounds that from below, and the slab along its nearest face
// from above; the slab's two extreme points give the next difference (van den Bergen, "Proximity
// queries and penetration depth computation on 3D game objects").
#include "shape/tidy/slab.hpp"

#include <bit>

#include "spatial/mesh/simplex.hpp"
#include "taut/convex_hull.hpp"

namespace taut::detail {
namespace {

/// Only a round body, about as wide as the tolerance in many directions, needs more.
constexpr int most_rounds = 200;

Vector<3> normal_to(const Vector<3>& along) {
  return norm(along) > 0 ? axes_across(unit(along))[0] : Vector<3>{0, 0, 1};
}

/// A tetrahedron is at least as wide as six times its volume over the square of its diameter.
bool is_wider(const std::array<Vector<3>, 4>& at, double tolerance) {
  const Matrix<3> edges{minus(at[1], at[0]), minus(at[2], at[0]), minus(at[3], at[0])};
  const double reach = 2 * std::max({norm(edges[0]), norm(edges[1]), norm(edges[2])});
  return std::abs(determinant(edges)) > (tolerance + ruler_slack) * reach * reach;
}

/// From the origin to the nearest face of a hull that holds it.
Slab nearest_face(const Hull3& hull) {
  const auto point = [&](std::uint32_t i) { return coordinates(hull.vertices()[i]); };
  if (hull.faces().empty()) return {normal_to(point(0)), 0};
  Slab nearest{{}, HUGE_VAL};
  for (const Face face : hull.faces()) {
    const Vector<3> normal = unit_normal(point(face[0]), point(face[1]), point(face[2]));
    if (dot(normal, point(face[0])) < nearest.thickness)
      nearest = {normal, dot(normal, point(face[0]))};
  }
  return nearest;
}

}  // namespace

std::optional<Slab> thin_slab(const Hull3& hull, std::span<const Vector<3>> points,
                              double tolerance) {
  // Four points from along the list nearly always settle it.
  const std::size_t step = points.size() / 4;
  if (is_wider({points[0], points[step], points[2 * step], points[3 * step]}, tolerance))
    return std::nullopt;
  const Simplex simplex = find_simplex(Source<3>(hull.vertices()));
  std::array<Vector<3>, 4> at{};
  for (int k = 0; k < 4; ++k) at[k] = points[simplex.corners[k <= simplex.dimension ? k : 0]];
  if (simplex.dimension < 2) return Slab{normal_to(minus(at[1], at[0])), 0};
  if (const Vector<3> normal = unit_normal(at[0], at[1], at[2]);
      simplex.dimension == 2 && norm(normal) > 0)
    return Slab{normal, 0};

  if (is_wider(at, tolerance)) return std::nullopt;

  std::vector<Point3> differences;
  for (const Vector<3>& a : at) {
    for (const Vector<3>& b : at) differences.push_back(std::bit_cast<Point3>(minus(a, b)));
  }
  Slab best{{}, HUGE_VAL};
  for (int round = 0; round < most_rounds; ++round) {
    checkpoint();
    const auto [normal, least] = nearest_face(convex_hull(differences, {.threads = 1}));
    if (least > tolerance) break;
    const auto height = [&, &up = normal](const Vector<3>& p) { return dot(up, minus(p, at[0])); };
    const auto [low, high] = std::minmax_element(
        points.begin(), points.end(), [&](auto& a, auto& b) { return height(a) < height(b); });
    if (height(*high) - height(*low) < best.thickness)
      best = {normal, height(*high) - height(*low)};
    if (best.thickness <= (1 + 0x1p-20) * least + ruler_slack / 4) break;
    differences.push_back(std::bit_cast<Point3>(minus(*high, *low)));
    differences.push_back(std::bit_cast<Point3>(minus(*low, *high)));
  }
  return best.thickness <= tolerance ? std::optional(best) : std::nullopt;
}

}  // namespace taut::detail
