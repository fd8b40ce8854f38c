// Places on the globe as directions from its centre, and the exact signs that their hull rests on.
//
// A direction is (cos lat cos lon, cos lat sin lon, sin lat). The four sines and cosines are
// doubles, but their products are never rounded, which keeps each meridian in one plane.
#pragma once

#include <array>
#include <numbers>

#include "cull/linear.hpp"
#include "exact/predicates.hpp"

namespace taut::detail {

inline constexpr double radians_per_degree = std::numbers::pi / 180;

struct CosSin {
  double cosine, sine;
  friend bool operator==(const CosSin&, const CosSin&) = default;
};

/// Within 0.501 of a last place, short of underflow, and the same on every system. Adding a
/// multiple of 90 degrees only swaps the two and changes their signs.
CosSin cos_sin(double degrees);

struct Direction {
  CosSin lon, lat;

  [[nodiscard]] Point3 rounded() const {
    return {lat.cosine * lon.cosine, lat.cosine * lon.sine, lat.sine};
  }
  Direction operator-() const { return {{-lon.cosine, -lon.sine}, {lat.cosine, -lat.sine}}; }
  friend bool operator==(const Direction&, const Direction&) = default;
};

inline constexpr Direction north_pole{{1, 0}, {0, 1}};

inline Direction direction_of(const Point2& lon_lat) {
  return {cos_sin(lon_lat.x), cos_sin(lon_lat.y)};
}

/// Of three vectors whose coordinates are at most 1 in size, each within 4u of the true one.
inline Estimate estimate_turn(const Point3& a, const Point3& b, const Point3& c) {
  const Estimate below = Normal(a, b, c).height(a, {0, 0, 0});
  const auto apart = [&](const Point3& p) {
    return std::abs(p.x - a.x) + std::abs(p.y - a.y) + std::abs(p.z - a.z);
  };
  // An error in one vector meets the cross product of the other two, whose coordinates add up to
  // at most twice those of their difference. That makes 16u, and the products of errors are under
  // 2^-96.
  return {-below.value, below.error + 17 * 0x1p-53 * (apart(b) + apart(c)) + 0x1p-96};
}

Side exact_side(const Direction& a, const Direction& b, const Direction& p);

/// Where p lies as one travels from a toward b, seen from space. It is `on` if any two are the same
/// or opposite.
inline Side side(const Direction& a, const Direction& b, const Direction& p) {
  const Estimate turn = estimate_turn(a.rounded(), b.rounded(), p.rounded());
  return turn.has_sure_sign() ? static_cast<Side>(turn.sure_sign()) : exact_side(a, b, p);
}

/// The exact sum of a triangle's corners, which is strictly inside it.
class Hub {
 public:
  explicit Hub(const std::array<Direction, 3>& corners);

  /// Where p lies as one travels from here toward b.
  [[nodiscard]] Side side(const Direction& b, const Direction& p) const {
    const Estimate turn = estimate_turn(b.rounded(), p.rounded(), mean_);
    return turn.has_sure_sign() ? static_cast<Side>(turn.sure_sign()) : side_of_sum(b, p);
  }

 private:
  [[nodiscard]] Side side_of_sum(const Direction& b, const Direction& p) const;

  std::array<Direction, 3> corners_;
  Point3 mean_;
};

bool coincide(const Direction& a, const Direction& b);

inline bool are_parallel(const Direction& a, const Direction& b) {
  return coincide(a, b) || coincide(a, -b);
}

/// Whether p is on the shorter arc from a to b, which are not parallel. The ends count.
bool is_on_arc(const Direction& a, const Direction& b, const Direction& p);

/// The unit vector along a x b, which are not parallel, within 8u on each axis.
Vector<3> pole_of(const Direction& a, const Direction& b);

}  // namespace taut::detail
