// The lines ab and cd cross at a + (N / D) (b - a), where N = (c - a) x (d - c) and
// D = (b - a) x (d - c). Its side of pq is the sign of D (q - p) x (a - p) + N (q - p) x (b - a),
// times that of D.
#include "exact/numbers/dyadic.hpp"
#include "exact/predicates.hpp"
#include "exact/stages/determinants.hpp"

namespace taut::detail {
namespace {

Estimate product(const Estimate& a, const Estimate& b) {
  const double value = a.value * b.value;
  // The factor covers the roundings of this bound; 2^-51 that of the product and of a later sum.
  return {value, 1.01 * (a.error * (std::abs(b.value) + b.error) + std::abs(a.value) * b.error) +
                     0x1p-51 * std::abs(value) + DBL_MIN};
}

}  // namespace

Side crossing_side(const std::array<Point2, 4>& abcd, const Point2& p, const Point2& q) {
  const auto& [a, b, c, d] = abcd;
  const Estimate first = product(estimate_cross(a, b, c, d), estimate_cross(p, q, p, a));
  const Estimate second = product(estimate_cross(a, c, c, d), estimate_cross(p, q, a, b));
  const Estimate sum{first.value + second.value, first.error + second.error};
  const auto exact = [](const CrossInput& points) { return determinant(points, difference); };
  const Sign sign =
      sum.has_sure_sign()
          ? sum.sure_sign()
          : (exact({a, b, c, d}) * exact({p, q, p, a}) + exact({a, c, c, d}) * exact({p, q, a, b}))
                .sign();
  return static_cast<Side>(cross_sign(a, b, c, d) == Sign::positive ? sign : -sign);
}

}  // namespace taut::detail
