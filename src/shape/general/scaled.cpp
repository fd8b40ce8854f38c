#include "shape/general/scaled.hpp"

#include <algorithm>

#include "shape/tidy/ruler.hpp"

namespace taut::detail::general {
namespace {

template <class Part>
Direction unit_vector(std::size_t width, const Part& part) {
  std::array<Real, max_width> entries;
  for (std::size_t k = 0; k < width; ++k) entries[k] = part(k);
  return normal_from(std::span(entries).first(width)).direction;
}

}  // namespace

Scaled::Scaled(const HullN& hull, std::optional<double> distance)
    : origin_(hull.width()), factors_(hull.width()) {
  const Points vertices = hull.vertices();
  std::vector<Interval> ranges;
  ranges.reserve(hull.width());
  for (const double value : vertices[0]) ranges.push_back({value, value});
  for (std::size_t i = 1; i < vertices.size(); ++i) {
    for (std::size_t k = 0; k < ranges.size(); ++k) ranges[k].take(vertices[i][k]);
  }
  tolerance_ = fit_scale(ranges, distance, hull.precision(), origin_, factors_);
}

Rows<double> Scaled::operator()(const HullN& hull) const {
  std::vector<double> entries = hull.vertices().entries();
  for (std::size_t i = 0; i < entries.size(); i += hull.width()) {
    for (std::size_t k = 0; k < hull.width(); ++k)
      entries[i + k] = (entries[i + k] - origin_[k]) * factors_[k];
  }
  return {std::move(entries), hull.width()};
}

std::vector<double> Scaled::factors(IdSpan axes) const {
  return select({factors_, factors_.size()}, Ids{0}, axes).entries();
}

double Scaled::true_length(Row offset) const {
  return unscaled_length(offset.first(factors_.size()), factors_);
}

Direction Scaled::true_normal(Row normal) const {
  return unit_vector(factors_.size(), [&](std::size_t k) { return Real{normal[k]} * factors_[k]; });
}

Direction Scaled::true_direction(Row direction) const {
  return unit_vector(factors_.size(),
                     [&](std::size_t k) { return Real{direction[k]} / factors_[k]; });
}

}  // namespace taut::detail::general
