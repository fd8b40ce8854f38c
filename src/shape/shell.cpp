#include "shape/shell.hpp"

#include <utility>

#include "exact/magnitudes.hpp"

namespace taut::detail {
namespace {

/// The point of segment ab nearest to the origin.
Real3 nearest_on(const Real3& a, const Real3& b) {
  const Real3 along = b - a;
  const Real reach = -dot(a, along);
  const Real length = dot(along, along);
  return reach <= 0 ? a : reach >= length ? b : a + (reach / length) * along;
}

}  // namespace

Shell::Shell(const Hull2& hull) : Shell(patches_of(hull)) {}
Shell::Shell(const Hull3& hull) : Shell(patches_of(hull)) {}
Shell::Shell(std::vector<Patch> patches) : patches_(std::move(patches)), tree_(tree_of(patches_)) {}

std::vector<Shell::Patch> Shell::patches_of(const Hull2& hull) {
  std::vector<Patch> patches;
  Point3 from = lift(hull.vertices().back());
  for (const Point2& to : hull.vertices())
    patches.push_back({{std::exchange(from, lift(to)), lift(to), lift(to)}, {}});
  return patches;
}

std::vector<Shell::Patch> Shell::patches_of(const Hull3& hull) {
  const std::vector<Point3>& v = hull.vertices();
  if (hull.dimension() < 2) return {{{v[0], v.back(), v.back()}, {}}};
  std::vector<Patch> patches;
  for (const auto& [a, b, c] : hull.triangles()) {
    patches.push_back({{v[a], v[b], v[c]}, area_vector(v[b], v[c], v[a]).direction});
  }
  return patches;
}

BoxTree Shell::tree_of(std::span<const Patch> patches) {
  std::vector<Box3> boxes;
  for (const Patch& patch : patches) {
    boxes.push_back(Box3::around(patch.corners[0]));
    for (const Point3& corner : patch.corners) boxes.back().include(Box3::around(corner));
  }
  return BoxTree(boxes);
}

Real3 Shell::way_from(const Point3& point) const {
  Real3 way;
  Real best = HUGE_VALL;
  const auto offer = [&](const Real3& other) {
    if (dot(other, other) < best) best = dot(way = other, other);
  };
  const auto visit = [&](std::uint32_t item) {
    const Patch& patch = patches_[item];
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
      best, [&](const Box3& box) { return box.nearest(point); }, visit);
  return way;
}

}  // namespace taut::detail
