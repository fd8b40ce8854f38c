#include "general/filter/sides.hpp"

#include <algorithm>

#include "general/filter/elimination.hpp"

namespace taut::detail::general {

Level Sides::closely(IdSpan corners, Row given, const double* placed) {
  const Points points = cloud_.given();
  if (cloud_.truth()) {
    const auto point = static_cast<std::uint32_t>((given.data() - points[0].data()) / given.size());
    return {truly(corners, point), 0};
  }
  for (std::size_t k = 0; k < given.size(); ++k) {
    if (std::ranges::all_of(corners, [&](std::uint32_t id) { return points[id][k] == given[k]; }))
      return {Sign::zero, 0};
  }
  for (const std::uint32_t id : corners) {
    if (points[id].data() == given.data()) return {Sign::zero, 0};
  }
  Kept& kept = kept_for(corners);
  if (kept.fine.empty()) refine(kept);
  const double height =
      accurate_dot(std::span(kept.fine).first(given.size()), placed, kept.fine.back());
  if (std::abs(height) > kept.error) return {sign_of(height), height};
  if (!kept.exact) kept.exact = ExactPlane::through(points, corners);
  return {kept.exact->side(given), 0};
}

// The determinant of the points with a last column of ones is that of their offsets, or in odd
// dimensions its negative.
Sign Sides::truly(IdSpan corners, std::uint32_t point) {
  if (std::ranges::find(corners, point) != corners.end()) return Sign::zero;
  const std::size_t width = corners.size();
  Integers& normal = kept_for(corners).true_normal;
  if (normal.empty()) {
    Tableau tableau(width, width + 1);
    for (std::size_t i = 0; i < width; ++i)
      std::ranges::move(cloud_.truth()(corners[i]), &tableau(i, 0));
    tableau.reduce();
    normal = width % 2 == 0 ? tableau.cofactors() : negated(tableau.cofactors());
  }
  count_steps();
  return dot(normal, cloud_.truth()(point)).sign();
}

auto Sides::kept_for(IdSpan corners) -> Kept& {
  std::uint64_t hash = 0;
  for (const std::uint32_t id : corners) hash = (hash + id + 1) * 0x9E3779B97F4A7C15;
  constexpr std::size_t most_kept = 1 << 12;
  if (made_ >= kept_.size() && kept_.size() < most_kept)
    kept_.resize(std::max<std::size_t>(4 * kept_.size(), 16));
  Kept& kept = kept_[hash >> 32 & (kept_.size() - 1)];
  if (std::ranges::equal(kept.corners, corners)) return kept;
  checkpoint(made_++);
  kept.exact.reset();
  kept.corners.assign(corners.begin(), corners.end());
  kept.fine.clear();
  kept.true_normal.clear();
  return kept;
}

void Sides::refine(Kept& kept) const {
  const std::size_t width = cloud_.width();
  const double* const first = cloud_[kept.corners[0]];
  Square<Twofold> edges;
  for (std::size_t i = 1; i < width; ++i) {
    for (std::size_t k = 0; k < width; ++k)
      edges[i - 1][k] = two_sum(cloud_[kept.corners[i]][k], -first[k]);
  }
  const auto d = static_cast<double>(width);
  const double reach = 2 * std::sqrt(d);
  const auto normal = normal_by_elimination(edges, width, twofold_rounding, reach * cloud_.slack());
  kept.fine.assign(normal.vector.data(), normal.vector.data() + width);
  Twofold offset = 0;
  for (std::size_t k = 0; k < width; ++k) offset -= normal.vector[k] * first[k];
  kept.fine.push_back(offset);
  kept.error = reach * (normal.error +
                        ((d + 2) * (d + 2) * twofold_rounding + cloud_.slack()) * normal.length) +
               least_error;
}

Flat flat_of(const Cloud& cloud) {
  const std::size_t width = cloud.width();
  Ids order = cloud.spread();
  if (order.size() == width + 1) {
    Planes planes(cloud);
    planes.span(IdSpan(order).first(width));
    std::array<double, plane_size(max_width)> plane;
    planes.copy(0, plane.data());
    if (std::abs(height_over(plane.data(), cloud[order.back()], width)) >
        error_of(plane.data(), width))
      return {order, first_ids(width), {}};
  }
  for (std::uint32_t id = 0; id < cloud.size(); ++id) order.push_back(id);
  if (cloud.truth()) return {Span(width + 1).add(cloud.truth(), order), first_ids(width), {}};
  return Flat::of(cloud.given(), order);
}

}  // namespace taut::detail::general
