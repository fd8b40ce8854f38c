// How pictures tell groups apart.
#pragma once

#include "io/pictures/plot.hpp"
#include "io/writing/escapes.hpp"

namespace taut::detail {

/// With more groups than colours a legend would mislead, so each hull is labelled in place.
inline constexpr std::size_t most_in_legend = 6;
inline constexpr std::size_t most_labelled = 200;

/// For text that lies over lines.
inline constexpr std::string_view label_style =
    R"(font-size="10" stroke="white" stroke-width="2" paint-order="stroke")";

inline std::string region_style(std::size_t g) {
  return fmt::format(R"(fill="{0}" fill-opacity=".12" stroke="{0}" stroke-width="1.5")", colour(g));
}

template <class AnyScene>
double legend_width(const AnyScene& scene) {
  return scene.is_grouped && scene.hulls.size() <= most_in_legend ? 150 : 0;
}

template <class AnyScene>
void draw_group_points(const Plot& plot, const AnyScene& scene, std::size_t g,
                       std::span<const Point2> sample, std::span<const Point2> vertices) {
  plot.draw_dots(sample, colour(g), 2.5, 0.55);
  if (vertices.size() <= (scene.hulls.size() <= most_in_legend ? 200 : 2))
    plot.draw_dots(vertices, colour(g), 6, 1);
}

template <class AnyScene>
void name_group(const Plot& plot, const AnyScene& scene, std::size_t g,
                std::span<const Point2> outline) {
  if (!scene.is_grouped || scene.hulls.size() > most_labelled || outline.empty()) return;
  const std::string name = on_one_line(scene.hulls[g].notes().group);
  if (legend_width(scene) > 0) return plot.draw_legend(g, name);
  Point2 middle{0, 0};
  const auto count = static_cast<double>(outline.size());
  for (const Point2& p : outline) middle = {middle.x + p.x / count, middle.y + p.y / count};
  plot.draw_label(middle, name, label_style);
}

}  // namespace taut::detail
