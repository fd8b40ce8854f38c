// The lines ab and cd cross at a + t (b - a), where t = ((c - a) x (d - c)) / ((b - a) x (d - c)).
#include "exact/abscissa.hpp"

#include <limits>

#include "exact/numbers/dyadic.hpp"
#include "exact/stages/determinants.hpp"

namespace taut::detail {

/// The denominator is positive.
struct Abscissa::Fraction {
  Dyadic numerator, denominator;
};

Abscissa::Abscissa(const Segment& s, const Segment& t) {
  for (const Point2& end : {s.from, s.to}) {
    if (end == t.from || end == t.to) {
      low_ = high_ = end.x;
      return;
    }
  }
  first_ = &s;
  second_ = &t;
  const Estimate top = estimate_cross(s.from, t.from, t.from, t.to);
  const Estimate bottom = estimate_cross(s.from, s.to, t.from, t.to);
  const double ratio = top.value / bottom.value;
  const double run = s.to.x - s.from.x;
  const double x = s.from.x + ratio * run;
  // With the denominator at least half its estimate, the first term bounds what the estimates do to
  // the ratio. The others cover the roundings and underflows here; each has a factor to spare.
  const double ratio_error =
      3 * (top.error + std::abs(ratio) * bottom.error) / std::abs(bottom.value) +
      0x1p-50 * std::abs(ratio) + DBL_MIN;
  const double error = ratio_error * std::abs(run) + 0x1p-51 * std::abs(x) + DBL_MIN;
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const bool is_bounded = std::abs(bottom.value) > 2 * bottom.error && error < infinity;
  low_ = is_bounded ? x - error : -infinity;
  high_ = is_bounded ? x + error : infinity;
}

Abscissa::Fraction Abscissa::fraction() const {
  if (first_ == nullptr) return {Dyadic(low_), Dyadic(1)};
  const auto& [a, b] = *first_;
  const auto& [c, d] = *second_;
  const Dyadic bottom = determinant(CrossInput{a, b, c, d}, difference);
  const Dyadic top =
      Dyadic(a.x) * bottom + determinant(CrossInput{a, c, c, d}, difference) * difference(b.x, a.x);
  return bottom.sign() == Sign::positive ? Fraction{top, bottom} : Fraction{-top, -bottom};
}

Sign Abscissa::compare_exactly(const Abscissa& other) const {
  if ((first_ == other.first_ && second_ == other.second_) ||
      (first_ == other.second_ && second_ == other.first_)) {
    return Sign::zero;
  }
  const Fraction a = fraction();
  const Fraction b = other.fraction();
  return (a.numerator * b.denominator - b.numerator * a.denominator).sign();
}

Point2 Abscissa::point_on(const Segment& segment) const {
  const auto& [a, b] = segment;
  if (first_ == nullptr && (low_ == a.x || low_ == b.x)) return low_ == a.x ? a : b;
  const auto [top, bottom] = fraction();
  const Dyadic scale = bottom * difference(b.x, a.x);
  return {
      quotient(top, bottom),
      quotient(Dyadic(a.y) * scale + (top - Dyadic(a.x) * bottom) * difference(b.y, a.y), scale)};
}

}  // namespace taut::detail
