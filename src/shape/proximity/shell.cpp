#include "shape/proximity/shell.hpp"

#include <tuple>
#include <utility>

#include "exact/magnitudes.hpp"
#include "hull/sizes.hpp"

namespace taut::detail {
namespace {

/// The point of segment ab nearest to the origin.
Real3 nearest_on(const Real3& a, const Real3& b) {
  const Real3 along = b - a;
  const Real reach = -dot(a, along);
  const Real length = dot(along, along);
  return reach <= 0 ? a : reach >= length ? b : a + (reach / length) * along;
}

/// Squared, to the upright box round a triangle. It rules out most for a fraction of their cost.
Real distance_to_box(const std::array<Point3, 3>& corners, const Point3& point) {
  const auto gap = [&](double Point3::*axis) {
    const auto& [a, b, c] = corners;
    const double low = std::min(std::min(a.*axis, b.*axis), c.*axis);
    const double high = std::max(std::max(a.*axis, b.*axis), c.*axis);
    return Real{std::min(std::max(point.*axis, low), high)} - point.*axis;
  };
  const Real3 way{gap(&Point3::x), gap(&Point3::y), gap(&Point3::z)};
  return dot(way, way);
}

}  // namespace

Shell::Shell(const Hull2& hull) : tree_(patches_of(hull)) {}
Shell::Shell(const Hull3& hull) : tree_(patches_of(hull)) {}

std::vector<Shell::Patch> Shell::patches_of(const Hull2& hull) {
  std::vector<Patch> patches;
  Point3 from = lift(hull.vertices().back());
  patches.reserve(hull.vertices().size());
  for (const Point2& to : hull.vertices()) {
    checkpoint(patches.size());
    patches.push_back({{std::exchange(from, lift(to)), lift(to), lift(to)}, {}});
  }
  return patches;
}

std::vector<Shell::Patch> Shell::patches_of(const Hull3& hull) {
  const std::vector<Point3>& v = hull.vertices();
  if (hull.dimension() < 2) return {{{v[0], v.back(), v.back()}, {}}};
  std::vector<Patch> patches;
  patches.reserve(2 * v.size());
  for_each_triangle(hull.faces(), [&](std::size_t a, std::size_t b, std::size_t c) {
    patches.push_back({{v[a], v[b], v[c]}, area_vector(v[b], v[c], v[a]).direction});
  });
  return patches;
}

Real3 Shell::way_from(const Point3& point, const Support& support) const {
  // More ties than an ordinary vertex has edges, each of which is offered twice.
  constexpr int many_ties = 32;
  Real3 way;
  Real best = HUGE_VAL;
  int ties = 0;
  const auto offer = [&](const Real3& other) {
    const Real length = dot(other, other);
    if (length < best) {
      std::tie(way, best, ties) = std::tuple(other, length, 0);
    } else if (length == best && ++ties == many_ties && support && best > 0) {
      // If the whole hull is at least that far this way, the search is over.
      if (dot(widen(support((-1 * way.unit()).rounded())) - widen(point), way) >= best) best = 0;
    }
  };
  const auto visit = [&](const Patch& patch) {
    if (distance_to_box(patch.corners, point) > best) return;
    const auto corner = [&](std::size_t k) { return widen(patch.corners[k % 3]) - widen(point); };
    if (patch.normal == Point3{}) return offer(nearest_on(corner(0), corner(1)));
    const Real3 normal = widen(patch.normal);
    const Real height = dot(normal, corner(0));
    if (height * height >= best) return;
    // A needle's sides are so nearly parallel that rounding could put a point past its tip inside
    // all three; so the foot must also not be beyond any corner.
    const Real3 foot = height * normal;
    bool is_over = true;
    for (std::size_t k = 0; k < 3; ++k) {
      const Real3 along = widen(patch.corners[(k + 1) % 3]) - widen(patch.corners[k]);
      const Real3 back = widen(patch.corners[(k + 2) % 3]) - widen(patch.corners[k]);
      const Real3 offset = foot - corner(k);
      is_over &= dot(cross(along, offset), normal) > 0 &&
                 (dot(along, offset) > 0 || dot(back, offset) > 0);
    }
    if (is_over) return offer(foot);
    for (std::size_t k = 0; k < 3; ++k) offer(nearest_on(corner(k), corner(k + 1)));
  };
  tree_.search(
      best, [&](const FittedBox& box) { return box.nearest(point); }, visit);
  return way;
}

}  // namespace taut::detail
