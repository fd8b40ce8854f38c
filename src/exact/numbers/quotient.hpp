// Division of exact numbers, rounded once. A whole quotient of about 57 bits, and whether anything
// remains, decide the rounding. Division in doubles gets near it, and then within one.
#pragma once

#include "exact/numbers/wide.hpp"

namespace taut::detail {

/// `shifted(number, places)` multiplies by a power of two that is at least 1.
template <class Number, class Shifted>
double nearest_quotient(const Number& a, const Number& b, const Shifted& shifted) {
  if (a.sign() == Sign::zero) return 0;
  const bool is_positive = a.sign() == b.sign();
  const int exponent = a.rounded().exponent - b.rounded().exponent - 57;
  const Number unit = shifted(is_positive ? b : -b, std::max(exponent, 0));  // has the sign of a
  const Wide divisor = unit.rounded();
  Number rest = shifted(a, std::max(-exponent, 0));
  std::int64_t whole = 0;
  const auto take = [&](double units) {
    rest = rest - Number(units) * unit;
    whole += static_cast<std::int64_t>(units);
  };
  for (int round = 0; round < 2; ++round) {
    const Wide left = rest.rounded();
    take(
        std::round(std::ldexp(left.fraction / divisor.fraction, left.exponent - divisor.exponent)));
  }
  if (rest.sign() == -a.sign()) take(-1);
  const double size = nearest_double(whole | (rest.sign() == Sign::zero ? 0 : 1), exponent);
  return is_positive ? size : -size;
}

}  // namespace taut::detail
