#include "general/cull/radii.hpp"

#include "system/prefetch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "general/cull/radii.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

/// The lanes hold the coordinates of one point, so rows of any width need no shuffling.
template <std::size_t Fixed>
void radii_fixed(const general::RoundFrame& given, general::Points points, double* out) {
  const hn::CappedTag<double, 4> d;
  const std::size_t width = Fixed != 0 ? Fixed : points.width();
  const general::RoundFrame frame = given;
  const double* point = points[0].data();
  for (const double* const end = out + points.size(); out != end; ++out, point += width) {
    prefetch(point + 256);
    auto square = hn::Zero(d);
    for (std::size_t first = 0; first < width; first += hn::Lanes(d)) {
      auto part = hn::Zero(d);
      for (std::size_t k = 0; k < HWY_MIN(width, first + hn::Lanes(d)); ++k) {
        const auto offset = hn::Sub(hn::Set(d, point[k]), hn::Set(d, frame.centre[k]));
        part = hn::MulAdd(offset, hn::LoadU(d, &frame.columns[k][first]), part);
      }
      square = hn::MulAdd(part, part, square);
    }
    *out = hn::GetLane(hn::SumOfLanes(d, square));
  }
}

void find_radii(const general::RoundFrame& frame, general::Points points, double* out) {
  general::with_fixed_width(points.width(),
                            [&](auto fixed) { radii_fixed<fixed>(frame, points, out); });
}

}  // namespace
}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(find_radii);

void general::squared_radii(const RoundFrame& frame, Points points, double* out) {
  HWY_DYNAMIC_DISPATCH(find_radii)(frame, points, out);
}

}  // namespace taut::detail
#endif
