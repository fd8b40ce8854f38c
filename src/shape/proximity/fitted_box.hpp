// A bounding box that is turned to suit its points. Round a patch of size s on a smooth surface it
// is only about s^2 thick, and round long thin triangles it is as thin as they are.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>

#include "base/site.hpp"
#include "cull/linear.hpp"
#include "exact/numbers/real.hpp"

namespace taut::detail {

class FittedBox {
 public:
  static constexpr std::size_t most_sampled = 12;

  FittedBox() = default;

  /// Along the longest side and the normal of a large triangle of `sample`. It holds no point yet.
  explicit FittedBox(std::span<const Point3> sample);

  /// Along the box's axes. They are shrunk, so that none overflows.
  [[nodiscard]] Vector<3> coordinates_of(const Point3& p) const {
    return multiply(axes_, offset_of(p));
  }

  /// Makes it hold the points whose coordinates lie between these.
  void set_extent(const Vector<3>& low, const Vector<3>& high);

  /// Bounds on the squared distance from `p` to the points that it holds.
  [[nodiscard]] Real nearest(const Point3& p) const { return squared_reach(p, -1); }
  [[nodiscard]] Real farthest(const Point3& p) const { return squared_reach(p, 1); }

 private:
  static constexpr double shrinking = 1.0 / 16;

  [[nodiscard]] Vector<3> offset_of(const Point3& p) const {
    return add(scaled(coordinates(p), shrinking), -1, origin_);
  }

  /// Covers the roundings of a point's coordinates and the axes' want of right angles, which
  /// together are under 16u of its length; and any underflow.
  static double slack(const Vector<3>& at) {
    return 0x1p-48 * (std::abs(at[0]) + std::abs(at[1]) + std::abs(at[2])) + 0x1p-1070;
  }

  [[nodiscard]] Real squared_reach(const Point3& p, double outward) const {
    count_steps();
    const Vector<3> at = coordinates_of(p);
    const double error = slack(at);
    Real sum = 0;
    for (std::size_t k = 0; k < 3; ++k) {
      const Real gap = std::max(std::abs(at[k] - middle_[k]) + outward * (half_[k] + error), 0.0);
      sum += gap * gap;
    }
    return sum * (1 / (shrinking * shrinking));
  }

  Vector<3> origin_{};
  Matrix<3> axes_{};
  Vector<3> middle_{}, half_{};
};

}  // namespace taut::detail
