// Exact signs of the two determinants that hulls rest on, for all finite doubles.
//
// The floating-point filters here settle nearly every call; the rest go to stages.hpp. In the
// bounds, u = 2^-53 is the unit roundoff. Overflow makes a bound infinite or NaN, and every
// comparison is written so that this falls through to the exact stages.
#pragma once

#include <array>
#include <cfloat>
#include <cmath>

#include "base/events.hpp"
#include "base/steps.hpp"
#include "exact/numbers/wide.hpp"
#include "taut/point.hpp"

namespace taut::detail {

/// A rounded value, and a bound on its distance from the true one.
struct Estimate {
  double value, error;
  [[nodiscard]] bool has_sure_sign() const { return std::abs(value) > error; }
  [[nodiscard]] Sign sure_sign() const { return static_cast<Sign>(2 * int{value > 0} - 1); }
};

/// (b - a) x (d - c).
inline Estimate estimate_cross(const Point2& a, const Point2& b, const Point2& c, const Point2& d) {
  count_steps();
  const double left = (b.x - a.x) * (d.y - c.y);
  const double right = (b.y - a.y) * (d.x - c.x);
  // Each product carries three roundings and the difference one: 4u, and 5u leaves room for the
  // rounding of the bound itself. A product that underflows is off by 2^-1075 at most.
  return {left - right, 5 * 0x1p-53 * (std::abs(left) + std::abs(right)) + DBL_MIN};
}

Sign exact_cross_sign(const Point2& a, const Point2& b, const Point2& c, const Point2& d);

/// The sign of (b - a) x (d - c): positive if c->d points to the left of a->b.
inline Sign cross_sign(const Point2& a, const Point2& b, const Point2& c, const Point2& d) {
  const Estimate estimate = estimate_cross(a, b, c, d);
  if (estimate.has_sure_sign()) [[likely]] {
    return tested(estimate.sure_sign(), a, b, c, d);
  }
  return tested(exact_cross_sign(a, b, c, d), a, b, c, d);
}

enum class Side { right = -1, on = 0, left = 1 };

/// Where p lies as one looks from a toward b.
inline Side side(const Point2& a, const Point2& b, const Point2& p) {
  return static_cast<Side>(cross_sign(a, b, a, p));
}

/// Where the crossing of the lines ab and cd, which are not parallel, lies against the line pq.
Side crossing_side(const std::array<Point2, 4>& abcd, const Point2& p, const Point2& q);

/// The rounded normal (b - a) x (c - a), kept for estimating the heights of many points.
class Normal {
 public:
  Normal() = default;
  Normal(const Point3& a, const Point3& b, const Point3& c) {
    const Point3 s{b.x - a.x, b.y - a.y, b.z - a.z};
    const Point3 t{c.x - a.x, c.y - a.y, c.z - a.z};
    const auto minor = [](double left, double right, double& weight) {
      weight = std::abs(left) + std::abs(right) + underflow_floor;
      return left - right;
    };
    direction_ = {minor(s.y * t.z, s.z * t.y, weight_.x), minor(s.z * t.x, s.x * t.z, weight_.y),
                  minor(s.x * t.y, s.y * t.x, weight_.z)};
  }

  /// The normal's dot product with p - a, for the same a as it was built from.
  [[nodiscard]] Estimate height(const Point3& a, const Point3& p) const {
    count_steps();
    const Point3 v{p.x - a.x, p.y - a.y, p.z - a.z};
    // A term meets eight roundings: three differences, two products, the minor and two sums.
    const double weight =
        weight_.x * std::abs(v.x) + weight_.y * std::abs(v.y) + weight_.z * std::abs(v.z);
    return {direction_.x * v.x + direction_.y * v.y + direction_.z * v.z,
            9 * 0x1p-53 * weight + DBL_MIN};
  }

 private:
  // A minor that underflows is off by 2^-1074, and the height multiplies that. The floor covers
  // it, and is high enough to keep the bound itself out of the slow subnormal range.
  static constexpr double underflow_floor = 0x1p-900;

  Point3 direction_, weight_;
};

/// Whether equal coordinates alone show that p is in the plane of a, b and c.
bool is_plainly_level(const Point3& a, const Point3& b, const Point3& c, const Point3& p);

Sign exact_height_sign(const Point3& a, const Point3& b, const Point3& c, const Point3& p);

enum class Level { below = -1, on = 0, above = 1 };

/// `level(a, b, c, p)`, given the estimate of its determinant.
inline Level level(const Estimate& height, const Point3& a, const Point3& b, const Point3& c,
                   const Point3& p) {
  if (height.has_sure_sign()) [[likely]] {
    return tested(static_cast<Level>(height.sure_sign()), a, b, c, p);
  }
  return tested(static_cast<Level>(exact_height_sign(a, b, c, p)), a, b, c, p);
}

/// Where p lies against the plane of a, b and c. From above, they run counter-clockwise.
inline Level level(const Point3& a, const Point3& b, const Point3& c, const Point3& p) {
  return level(Normal(a, b, c).height(a, p), a, b, c, p);
}

/// p as seen from far along `axis`: a counter-clockwise turn there is a positive normal component.
inline Point2 project(const Point3& p, int axis) {
  return axis == 0 ? Point2{p.y, p.z} : axis == 1 ? Point2{p.z, p.x} : Point2{p.x, p.y};
}

/// An axis along which triangle abc keeps some area, or -1 if its corners are collinear.
inline int viewing_axis(const Point3& a, const Point3& b, const Point3& c) {
  int axis = 2;
  while (axis >= 0 && side(project(a, axis), project(b, axis), project(c, axis)) == Side::on)
    --axis;
  return axis;
}

inline bool collinear(const Point3& a, const Point3& b, const Point3& c) {
  return viewing_axis(a, b, c) < 0;
}

}  // namespace taut::detail
