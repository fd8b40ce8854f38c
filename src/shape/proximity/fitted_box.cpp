#include "shape/proximity/fitted_box.hpp"

#include <functional>

#include "exact/numbers/scaling.hpp"

namespace taut::detail {
namespace {

/// Of `measure(offset)` for each offset, the longest.
template <class Measure>
Vector<3> longest(std::span<const Vector<3>> offsets, const Measure& measure) {
  Vector<3> best{};
  double most = 0;
  for (const Vector<3>& offset : offsets) {
    const Vector<3> own = measure(offset);
    if (dot(own, own) <= most) continue;
    best = own;
    most = dot(own, own);
  }
  return best;
}

}  // namespace

FittedBox::FittedBox(std::span<const Point3> sample)
    : origin_(scaled(coordinates(sample[0]), shrinking)), axes_{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}} {
  std::array<Vector<3>, most_sampled> room;
  const std::span offsets(room.data(), sample.size());
  double size = 0;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    offsets[i] = offset_of(sample[i]);
    for (const double part : offsets[i]) size = std::max(size, std::abs(part));
  }
  if (size == 0) return;
  for (Vector<3>& offset : offsets) offset = scaled(offset, power_of_two(-excess_exponent(size)));

  const Vector<3> end = longest(offsets, std::identity());
  const auto from_end = [&](const Vector<3>& offset) { return add(offset, -1, end); };
  const Vector<3> along = unit(longest(offsets, from_end));
  const Vector<3> normal = longest(offsets, [&](auto& v) { return cross(along, from_end(v)); });
  Vector<3> across = cross(along, normal);
  // For points in line the normal is zero, or noise that may point anywhere.
  if (2 * dot(across, across) < dot(normal, normal) + 0x1p-900)
    across = cross(along, axes_[std::abs(along[0]) < 0.6 ? 0 : 1]);
  axes_ = {along, unit(across), cross(along, unit(across))};
}

void FittedBox::set_extent(const Vector<3>& low, const Vector<3>& high) {
  middle_ = add(scaled(low, 0.5), 0.5, high);
  half_ = add(scaled(high, 0.5), -0.5, low);
  const double error = slack(low) + slack(high);
  for (double& half : half_) half += error;
}

}  // namespace taut::detail
