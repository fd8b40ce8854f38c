// The stages behind the filter: machine integers, a closer bound for long thin simplices,
// and big integers for the rest.
#include "exact/spheres.hpp"

#include <optional>

#include "exact/numbers/dyadic.hpp"
#include "exact/numbers/fixed.hpp"
#include "exact/numbers/integer.hpp"
#include "exact/numbers/scaling.hpp"
#include "exact/numbers/unrounded.hpp"

namespace taut::detail {
namespace {

/// An arithmetic that adds up the sizes of a polynomial's terms.
struct TermSizes {
  double sum;
  friend TermSizes operator+(TermSizes a, TermSizes b) { return {a.sum + b.sum}; }
  friend TermSizes operator-(TermSizes a, TermSizes b) { return {a.sum + b.sum}; }
  friend TermSizes operator*(TermSizes a, TermSizes b) { return {a.sum * b.sum}; }
};

template <std::size_t D>
Estimate estimate_by_terms(const SimplexOf<D>& corners, const Point<D>& p) {
  const auto [terms, heights] =
      lifted(corners, p, [](double a, double b) { return TermSizes{std::abs(a - b)}; });
  // A product that underflows is later multiplied by less than this.
  const double factor = (1 + heights.sum) * (1 + heights.sum);
  return {estimate_in_sphere<D>(corners, p).value, 17 * 0x1p-53 * terms.sum + 0x1p-1000 * factor};
}

/// If the offsets are 61-bit multiples of one power of two. Those of near points mostly are.
template <std::size_t D>
[[gnu::flatten]] std::optional<Sign> fixed_point_in_sphere(const SimplexOf<D>& corners,
                                                           const Point<D>& p) {
  int unit = lowest_bit(0);
  double largest = 0;
  for (std::size_t k = 0; k < D; ++k) {
    unit = std::min(unit, lowest_bit(coordinates(p)[k]));
    for (const Point<D>* corner : corners) {
      unit = std::min(unit, lowest_bit(coordinates(*corner)[k]));
      largest = std::max(largest, std::abs(coordinates(*corner)[k] - coordinates(p)[k]));
    }
  }
  if (std::abs(unit) > 900) return std::nullopt;
  const double scale = power_of_two(-unit);
  const auto whole = [&](double value) { return static_cast<std::int64_t>(value * scale); };
  // The determinant has 12 terms of degree 4, or 72 of degree 5.
  if (largest * scale <= (D == 2 ? 0x1p14 : 0x1p11))
    return sign_of(
        lifted(corners, p, [&](double a, double b) { return whole(a - b); }).determinant);
  if (largest * scale > 0x1p61) return std::nullopt;
  const auto minus = [&](double a, double b) {
    const auto [rounded, lost] = two_sum(a, -b);
    return Fixed<1>{static_cast<std::uint64_t>(whole(rounded) + whole(lost))};
  };
  return sign_of(lifted(corners, p, minus).determinant);
}

}  // namespace

template <std::size_t D>
Sign exact_in_sphere(const SimplexOf<D>& corners, const Point<D>& p) {
  count_steps(8);
  if (const std::optional<Sign> sign = fixed_point_in_sphere<D>(corners, p)) return *sign;
  std::array<Point<D>, D + 2> points;
  SimplexOf<D> scaled;
  for (std::size_t i = 0; i <= D; ++i) scaled[i] = &(points[i] = *corners[i]);
  points.back() = p;
  bring_to_scale(points);
  const Estimate estimate = estimate_by_terms<D>(scaled, points.back());
  if (estimate.has_sure_sign()) return estimate.sure_sign();
  return lifted(corners, p, [](double a, double b) { return difference(a, b); }).determinant.sign();
}

template Sign exact_in_sphere<2>(const SimplexOf<2>&, const Point2&);
template Sign exact_in_sphere<3>(const SimplexOf<3>&, const Point3&);

}  // namespace taut::detail
