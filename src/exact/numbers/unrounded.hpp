// Sums and products of doubles without loss, unless they overflow or underflow (Dekker, "A
// floating-point technique for extending the available precision").
#pragma once

namespace taut::detail {

/// An exact result: its rounding, and what the rounding lost.
struct Unrounded {
  double rounded, lost;
};

inline Unrounded two_sum(double a, double b) {
  const double sum = a + b;
  const double b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

/// Two halves of 26 bits each, whose products are exact.
inline Unrounded split(double value) {
  const double spread = (0x1p27 + 1) * value;
  const double high = spread - (spread - value);
  return {high, value - high};
}

inline Unrounded two_product(double a, double b) {
  const auto [a_high, a_low] = split(a);
  const auto [b_high, b_low] = split(b);
  const double product = a * b;
  return {product,
          a_low * b_low - (((product - a_high * b_high) - a_low * b_high) - a_high * b_low)};
}

}  // namespace taut::detail
