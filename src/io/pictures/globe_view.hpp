// Lambert's azimuthal equal-area view of the globe, north up. It shows all but the one point
// opposite its centre, which is the circle of radius 2.
#pragma once

#include "io/globe/arcs.hpp"
#include "io/pictures/plot.hpp"

namespace taut::detail {

class GlobeView {
 public:
  explicit GlobeView(const Point2& centre);

  Point2 operator()(const Vector<3>& direction) const;
  [[nodiscard]] const Vector<3>& centre() const { return axes_[2]; }

  /// Meridians and parallels with their degrees, at a spacing that suits the plot's extent.
  void draw_graticule(const Plot& plot) const;

 private:
  /// In degrees: the west, south, east and north of what the plot shows.
  [[nodiscard]] std::array<double, 4> bounds_of(const Plot& plot) const;
  void draw_gridline(const Plot& plot, const Point2& from, const Point2& to,
                     std::string_view label) const;

  Point2 centre_;
  /// East, north and up.
  Matrix<3> axes_;
};

}  // namespace taut::detail
