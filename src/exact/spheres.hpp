// Whether a point is in the circle through three others, or the sphere through four. It is if, with
// each point lifted to the height of its squared length, it lies below the plane of the others. The
// heights are formed inside the determinant, since rounding them would change its sign.
#pragma once

#include "base/site.hpp"
#include "exact/predicates.hpp"

namespace taut::detail {

/// The corners of a triangle or a tetrahedron.
template <std::size_t D>
using SimplexOf = std::array<const Point<D>*, D + 1>;

/// From `row(i)`, the address of the coordinates of corner i.
template <std::size_t D>
SimplexOf<D> simplex_at(const auto& row) {
  SimplexOf<D> corners;
  for (std::size_t i = 0; i <= D; ++i) corners[i] = reinterpret_cast<const Point<D>*>(row(i));
  return corners;
}

/// Positive for a triangle that is counter-clockwise, and for a tetrahedron that has its last
/// corner above the others.
inline Sign orientation(const SimplexOf<2>& p) {
  return static_cast<Sign>(side(*p[0], *p[1], *p[2]));
}
inline Sign orientation(const SimplexOf<3>& p) {
  return static_cast<Sign>(level(*p[0], *p[1], *p[2], *p[3]));
}

/// The determinant, and the sum of the lifted heights.
template <class Determinant, class Height>
struct Lifted {
  Determinant determinant;
  Height heights;
};

template <class Determinant, class Height>
Lifted(Determinant, Height) -> Lifted<Determinant, Height>;

/// `minus(a, b)` turns two doubles into their difference in some arithmetic.
template <class Minus>
inline auto lifted(const SimplexOf<2>& corners, const Point2& p, const Minus& minus) {
  const auto offset = [&](const Point2* q) {
    return std::array{minus(q->x, p.x), minus(q->y, p.y)};
  };
  const auto square = [](const auto& u) { return u[0] * u[0] + u[1] * u[1]; };
  const auto cross = [](const auto& u, const auto& v) { return u[0] * v[1] - u[1] * v[0]; };
  const auto a = offset(corners[0]);
  const auto b = offset(corners[1]);
  const auto c = offset(corners[2]);
  const std::array h{square(a), square(b), square(c)};
  return Lifted{h[0] * cross(b, c) + h[1] * cross(c, a) + h[2] * cross(a, b), h[0] + h[1] + h[2]};
}

template <class Minus>
inline auto lifted(const SimplexOf<3>& corners, const Point3& p, const Minus& minus) {
  const auto offset = [&](const Point3* q) {
    return std::array{minus(q->x, p.x), minus(q->y, p.y), minus(q->z, p.z)};
  };
  const auto square = [](const auto& u) { return u[0] * u[0] + u[1] * u[1] + u[2] * u[2]; };
  const auto cross = [](const auto& u, const auto& v) { return u[0] * v[1] - u[1] * v[0]; };
  const auto a = offset(corners[0]);
  const auto b = offset(corners[1]);
  const auto c = offset(corners[2]);
  const auto d = offset(corners[3]);
  const std::array h{square(a), square(b), square(c), square(d)};
  const auto [ab, ac, ad, bc, bd, cd] =
      std::array{cross(a, b), cross(a, c), cross(a, d), cross(b, c), cross(b, d), cross(c, d)};
  return Lifted{
      (h[0] * (b[2] * cd - c[2] * bd + d[2] * bc) - h[1] * (a[2] * cd - c[2] * ad + d[2] * ac)) +
          (h[2] * (a[2] * bd - b[2] * ad + d[2] * ab) - h[3] * (a[2] * bc - b[2] * ac + c[2] * ab)),
      (h[0] + h[1]) + (h[2] + h[3])};
}

/// The filter. With S the sum of the heights, the sizes of the terms add up to S^2 / 3 at most in
/// the plane, and each meets 11 roundings; in space, to 0.65 S^2.5, with 16 roundings. Raising S a
/// little covers underflow. A NaN among the coordinates leaves it unsure.
template <std::size_t D>
inline Estimate estimate_in_sphere(const SimplexOf<D>& corners, const Point<D>& p) {
  count_steps();
  const auto [determinant, heights] = lifted(corners, p, [](double a, double b) { return a - b; });
  const double s = heights + 0x1p-360;
  return {determinant, D == 2 ? s * s * (4 * 0x1p-53) : s * s * std::sqrt(s) * (12 * 0x1p-53)};
}

template <std::size_t D>
Sign exact_in_sphere(const SimplexOf<D>& corners, const Point<D>& p);

/// For corners of positive orientation: positive if p is inside, and zero if it is on the sphere.
template <std::size_t D>
Sign in_sphere(const SimplexOf<D>& corners, const Point<D>& p) {
  const Estimate estimate = estimate_in_sphere<D>(corners, p);
  return estimate.has_sure_sign() ? estimate.sure_sign() : exact_in_sphere<D>(corners, p);
}

}  // namespace taut::detail
