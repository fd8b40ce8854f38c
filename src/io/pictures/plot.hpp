// A picture of a planar region, with axes. Its arithmetic is in `Real`s, so that no range of
// doubles overflows it.
#pragma once

#include <span>

#include "exact/numbers/real.hpp"
#include "io/writing/writing.hpp"

namespace taut::detail {

struct Extent {
  std::array<Real, 2> low{HUGE_VAL, HUGE_VAL}, high{-HUGE_VAL, -HUGE_VAL};

  void include(const Point2& point) {
    for (std::size_t k = 0; k < 2; ++k) {
      low[k] = std::min<Real>(low[k], coordinates(point)[k]);
      high[k] = std::max<Real>(high[k], coordinates(point)[k]);
    }
  }
};

std::string axis_name(const WriteOptions& options, std::size_t axis);

/// Of the `i`-th group.
std::string_view colour(std::size_t i);

class Plot {
 public:
  /// Equal scales are given up if they would leave a sliver.
  enum class Scales { equal, free };

  /// Starts the document, with room at the right for a legend of `legend_width` pixels.
  Plot(TextOutput& out, Extent extent, Scales scales, double legend_width);

  void draw_frame() const;
  /// With the frame.
  void draw_axes(std::string_view x_name, std::string_view y_name) const;

  /// `style` is attributes. A line of one point is a dot, and steps under a pixel are left out.
  void draw_line(std::span<const Point2> points, std::string_view style) const {
    draw(points, style, "", "");
  }
  void draw_polygon(std::span<const Point2> points, std::string_view style,
                    std::string_view title = "") const {
    draw(points, style, "Z", title);
  }
  /// Those under a pixel are left out.
  void draw_segments(std::span<const Segment> segments, std::string_view style) const;
  void draw_dots(std::span<const Point2> points, std::string_view colour, double size,
                 double opacity) const;
  void draw_label(const Point2& point, std::string_view text, std::string_view style) const;
  void draw_legend(std::size_t row, std::string_view text) const;
  /// At the bottom left.
  void draw_caption(std::string_view text) const;

  /// With its margins.
  [[nodiscard]] const Extent& extent() const { return extent_; }

  [[nodiscard]] bool look_alike(const Point2& a, const Point2& b) const;

  void finish() const { out_.write("</svg>\n"); }

 private:
  void draw(std::span<const Point2> points, std::string_view style, std::string_view end,
            std::string_view title) const;
  void draw_ticks(std::size_t axis) const;
  [[nodiscard]] double pixel(std::size_t axis, Real value) const;

  TextOutput& out_;
  Extent extent_;
  /// Of the framed area.
  std::array<double, 2> size_{};
};

}  // namespace taut::detail
