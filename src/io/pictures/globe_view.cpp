#include "io/pictures/globe_view.hpp"

#include "io/pictures/groups.hpp"

namespace taut::detail {
namespace {

constexpr int gridline_steps = 720;

bool shows(const Extent& extent, const Point2& p) {
  return p.x >= extent.low[0] && p.x <= extent.high[0] && p.y >= extent.low[1] &&
         p.y <= extent.high[1];
}

/// A round number of degrees that cuts `span` into a few parts.
double gridline_spacing(double span) {
  if (span > 80) return span > 150 ? 30 : 15;
  const double rough = std::max(span, 1e-10) / 8;
  const double power = std::pow(10, std::floor(std::log10(rough)));
  return power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
}

/// `letters` are those of the negative and the positive side.
std::string with_hemisphere(double degrees, std::string_view letters) {
  const bool has_letter = degrees != 0 && std::abs(degrees) != 180;
  return fmt::format("{:.13g}°{}", std::abs(degrees),
                     letters.substr(degrees < 0 ? 0 : 1, has_letter ? 1 : 0));
}

}  // namespace

GlobeView::GlobeView(const Point2& centre) : centre_(centre) {
  axes_[0] = vector_of({centre.x + 90, 0});
  axes_[2] = vector_of(centre);
  axes_[1] = cross(axes_[2], axes_[0]);
}

Point2 GlobeView::operator()(const Vector<3>& direction) const {
  const Vector<3> chord = add(direction, -1, centre());
  const double east = dot(axes_[0], chord);
  const double north = dot(axes_[1], chord);
  const double radius = std::sqrt(dot(chord, chord));
  const double across = std::hypot(east, north);
  return across == 0 ? Point2{radius, 0} : Point2{east * radius / across, north * radius / across};
}

std::array<double, 4> GlobeView::bounds_of(const Plot& plot) const {
  const Extent& extent = plot.extent();
  const auto farthest = [&](std::size_t k) {
    return static_cast<double>(std::max(abs(extent.low[k]), abs(extent.high[k])));
  };
  const double reach = 2 * std::asin(std::min(std::hypot(farthest(0), farthest(1)) / 2, 1.0));
  const double degrees = reach / radians_per_degree;
  const double half_width =
      std::abs(centre_.y) + degrees >= 90
          ? 180
          : std::asin(std::sin(reach) / cos_sin(centre_.y).cosine) / radians_per_degree;
  return {centre_.x - half_width, std::max(centre_.y - degrees, -90.0), centre_.x + half_width,
          std::min(centre_.y + degrees, 90.0)};
}

// The label goes where the line first comes into the frame; on a line that never leaves it, halfway
// along.
void GlobeView::draw_gridline(const Plot& plot, const Point2& from, const Point2& to,
                              std::string_view label) const {
  std::vector<std::vector<Point2>> runs;
  bool is_broken = true;
  for (int i = 0; i <= gridline_steps; ++i) {
    const double share = static_cast<double>(i) / gridline_steps;
    const Point2 p =
        (*this)(vector_of({std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)}));
    const bool is_shown = shows(plot.extent(), p) && std::hypot(p.x, p.y) < 1.99;
    if (is_shown && is_broken) runs.emplace_back();
    if (is_shown) runs.back().push_back(p);
    is_broken = !is_shown;
  }
  for (const std::vector<Point2>& run : runs)
    plot.draw_line(run, R"(fill="none" stroke="#d5dae0")");
  if (runs.empty()) return;
  const auto& longest = *std::ranges::max_element(runs, {}, &std::vector<Point2>::size);
  if (longest.size() < gridline_steps / 12) return;
  const bool is_whole = longest.size() > gridline_steps * 9 / 10;
  plot.draw_label(longest[is_whole ? longest.size() * 9 / 20 : 0], label,
                  fmt::format(R"(fill="#52606d" {})", label_style));
}

void GlobeView::draw_graticule(const Plot& plot) const {
  const auto [west, south, east, north] = bounds_of(plot);
  const double across = gridline_spacing(east - west);
  const double along = gridline_spacing(north - south);
  for (auto k = static_cast<std::int64_t>(std::ceil(west / across));
       static_cast<double>(k) * across < east; ++k) {
    const double lon = static_cast<double>(k) * across;
    // From the end that is farther from the nearer pole, where there is room for the label.
    const auto [from, to] = centre_.y < 0 ? std::pair(north, south) : std::pair(south, north);
    draw_gridline(plot, {lon, from}, {lon, to}, with_hemisphere(std::remainder(lon, 360), "WE"));
  }
  for (auto k = static_cast<std::int64_t>(std::floor(south / along)) + 1;
       static_cast<double>(k) * along < north; ++k) {
    const double lat = static_cast<double>(k) * along;
    draw_gridline(plot, {west, lat}, {east, lat}, with_hemisphere(lat, "SN"));
  }
}

}  // namespace taut::detail
