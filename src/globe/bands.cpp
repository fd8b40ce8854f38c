// A point is left of an edge with the pole n if g cos(lat) + n.z sin(lat) > 0, where
// g = n.x cos(lon) + n.y sin(lon). With the least g of a band, that is a sine wave in the latitude,
// so it is enough to check both ends of a stretch.
#include "globe/bands.hpp"

#include <algorithm>
#include <cmath>

namespace taut::detail {
namespace {

/// Covers the rounding of the poles, of the directions, and of the system's own sines.
constexpr double band_margin = 0x1p-46;

/// In degrees. It covers the rounding of a point's position in the table.
constexpr double band_overlap = 1e-12;

/// A stretch gives up this share at each end, to get clear of the margin.
constexpr double band_trim = 1e-4;

/// The western end and the width of the guide's longitudes: all but the widest gap between them.
std::pair<double, double> longitudes_of(const Cone& guide) {
  std::vector<double> sorted;
  sorted.reserve(guide.spots.size());
  for (const Spot& spot : guide.spots) sorted.push_back(std::remainder(spot.site.point.x, 360));
  std::ranges::sort(sorted);
  std::pair range{sorted[0], sorted.back() - sorted[0]};
  for (std::size_t i = 1; i < sorted.size(); ++i) {
    const double width = 360 - (sorted[i] - sorted[i - 1]);
    if (width < range.second) range = {sorted[i], width};
  }
  if (guide.shape != GlobeShape::polygon || range.second >= 180) return {-180, 360};
  return {range.first, std::max(range.second, band_overlap)};
}

}  // namespace

Bands::Bands(const Cone& guide, std::size_t points) {
  std::vector<Vector<3>> poles(guide.arc_count());
  for (std::size_t k = 0; k < poles.size(); ++k)
    poles[k] = pole_of(guide.spots[k].direction, guide.after(k).direction);
  // Making the table must cost less than the pass.
  const auto many = static_cast<double>(points);
  count_ = std::ceil(std::min(std::sqrt(many), many / static_cast<double>(4 * poles.size() + 1)));
  const auto [west, width] = longitudes_of(guide);
  west_ = west;
  per_degree_ = count_ / width;
  bands_.resize(static_cast<std::size_t>(count_));
  for (std::size_t i = 0; i < bands_.size(); ++i) {
    const double start = west + static_cast<double>(i) / per_degree_;
    bands_[i] = inside(poles, start - band_overlap, start + 1 / per_degree_ + band_overlap);
  }
}

Bands::Latitudes Bands::inside(const std::vector<Vector<3>>& poles, double west, double east) {
  const CosSin from = cos_sin(west);
  const CosSin to = cos_sin(east);
  const double width = (east - west) * radians_per_degree;
  const auto least_g = [&](const Vector<3>& n) {
    // Between its ends, g sags by no more than its curvature allows.
    const double sag = (std::abs(n[0]) + std::abs(n[1])) * width * width / 8;
    return std::min(n[0] * from.cosine + n[1] * from.sine, n[0] * to.cosine + n[1] * to.sine) - sag;
  };
  double lowest = -HUGE_VAL;
  double highest = HUGE_VAL;
  for (const Vector<3>& n : poles) {
    if (n[2] > 0) lowest = std::max(lowest, -least_g(n) / n[2]);
    if (n[2] < 0) highest = std::min(highest, -least_g(n) / n[2]);
  }
  const double south = std::atan(lowest) / radians_per_degree;
  const double north = std::atan(highest) / radians_per_degree;
  const Latitudes band{std::max(south + band_trim * (north - south), -90.0),
                       std::min(north - band_trim * (north - south), 90.0)};
  const std::array ends{cos_sin(band.south), cos_sin(band.north)};
  for (const Vector<3>& n : poles) {
    for (const CosSin& end : ends) {
      if (!(least_g(n) * end.cosine + n[2] * end.sine > band_margin)) return {};
    }
  }
  return band;
}

}  // namespace taut::detail
