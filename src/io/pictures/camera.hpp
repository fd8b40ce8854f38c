// An orthographic view from above one corner, in units of the scene's size.
#pragma once

#include "cull/linear.hpp"
#include "io/pictures/plot.hpp"

namespace taut::detail {

class Camera {
 public:
  static constexpr Vector<3> rightward{0.848, 0.530, 0};
  static constexpr Vector<3> upward{-0.215, 0.345, 0.914};
  static constexpr Vector<3> toward_eye{0.484, -0.775, 0.407};

  explicit Camera(std::span<const Point3> scene);

  [[nodiscard]] Vector<3> local(const Point3& point) const;
  Point2 operator()(const Point3& point) const { return flatten(local(point)); }

  /// Of the scene and its frame.
  [[nodiscard]] Extent extent() const;

  /// The floor of the bounding box and one upright, labelled with their ranges.
  void draw_frame(const Plot& plot, const WriteOptions& options) const;

 private:
  static Point2 flatten(const Vector<3>& v) { return {dot(rightward, v), dot(upward, v)}; }

  Vector<3> low_{HUGE_VAL, HUGE_VAL, HUGE_VAL}, high_{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  Real size_ = 0;
};

}  // namespace taut::detail
