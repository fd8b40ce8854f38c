// The space in which tidying measures. Each axis is divided by a power of two, which rounds
// nothing, so that the hull is of about unit size and the tolerance is the same in every direction.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "exact/numbers/real.hpp"
#include "shape/tidy/vectors.hpp"
#include "taut/plane.hpp"
#include "taut/precision.hpp"

namespace taut::detail {

/// Covers the rounding of any one distance that is computed in that space.
inline constexpr double ruler_slack = 0x1p-48;

/// Along each axis, in absolute value. Rounding goes by these.
template <class Point>
Real3 largest_coordinates(const std::vector<Point>& points) {
  Point3 most{};
  for (const Point& point : points) {
    const Point3 p = lift(point);
    most = {std::max(most.x, std::abs(p.x)), std::max(most.y, std::abs(p.y)),
            std::max(most.z, std::abs(p.z))};
  }
  return widen(most);
}

/// Throws `InvalidInput` if it is negative or not finite.
double checked_tolerance(double tolerance);

struct Interval {
  double low, high;

  void take(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
};

/// Sets how each axis is moved and scaled, and returns the tolerance there.
double fit_scale(std::span<const Interval> ranges, std::optional<double> distance,
                 Precision precision, std::span<double> origin, std::span<double> factors);

/// The length in the input's units of a computed vector, with the slack added.
double unscaled_length(std::span<const double> offset, std::span<const double> factors);

class Ruler {
 public:
  /// For one or more vertices. With no `distance`, the tolerance is the rounding of `precision`.
  Ruler(std::span<const Point3> vertices, std::optional<double> distance, Precision precision);

  /// What computed distances are compared with. If it is not positive, nothing may change.
  [[nodiscard]] double tolerance() const { return tolerance_; }

  [[nodiscard]] std::vector<Vector<3>> operator()(std::span<const Point3> vertices) const;

  [[nodiscard]] double true_length(const Vector<3>& offset) const;

  /// The plane through the input point `on` whose normal here is `normal`.
  [[nodiscard]] Plane true_plane(const Vector<3>& normal, const Point3& on) const;

 private:
  Vector<3> origin_{}, factors_{};
  double tolerance_;
  /// Whether doubles have the range to undo the scaling.
  bool is_moderate_;
};

}  // namespace taut::detail
