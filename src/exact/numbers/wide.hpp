// Numbers with a double's precision and no limit on the exponent. A determinant of finite doubles
// can lie far outside their range.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

namespace taut::detail {

enum class Sign { negative = -1, zero = 0, positive = 1 };

template <class Number>
Sign sign_of(const Number& value) {
  return static_cast<Sign>(static_cast<int>(value > 0) - static_cast<int>(value < 0));
}

inline Sign operator-(Sign sign) { return static_cast<Sign>(-static_cast<int>(sign)); }

/// The double nearest to bits * 2^exponent, with one rounding even if it is subnormal.
inline double nearest_double(std::uint64_t bits, int exponent) {
  const int dropped = std::max(static_cast<int>(std::bit_width(bits)) - 53, -1074 - exponent);
  if (dropped <= 0) return std::ldexp(static_cast<double>(bits), exponent);
  if (dropped > 64) return 0;
  const std::uint64_t kept = bits >> 1 >> (dropped - 1);
  const bool rounds_up = (bits << (64 - dropped)) > (std::uint64_t{1} << 63) - kept % 2;
  return std::ldexp(static_cast<double>(kept + (rounds_up ? 1 : 0)), exponent + dropped);
}

/// fraction * 2^exponent. The fraction is zero, or between 2^-950 and 2^950 in magnitude.
struct Wide {
  double fraction = 0;
  int exponent = 0;

  /// The same number, with a fraction from 1/2 up to 1 in magnitude.
  [[nodiscard]] Wide normalised() const {
    int shift = 0;
    const double scaled = std::frexp(fraction, &shift);
    return {scaled, exponent + shift};
  }
};

/// A compensated sum of terms that are not negative; the error stays near one rounding.
class WideSum {
 public:
  void add(Wide term) {
    if (term.fraction == 0) return;
    if (term.exponent != exponent_) term.fraction = align(term.normalised());
    const double sum = high_ + term.fraction;
    low_ += high_ >= term.fraction ? (high_ - sum) + term.fraction : (term.fraction - sum) + high_;
    high_ = sum;
  }

  /// The sum divided by `divisor`, rounded to a double; infinity if it is too large.
  [[nodiscard]] double over(double divisor) const {
    return std::ldexp((high_ + low_) / divisor, exponent_);
  }

 private:
  /// Moves the sum to the larger of its scale and the term's, and returns the term at that scale.
  double align(Wide term) {
    const int own = Wide{high_, exponent_}.normalised().exponent;
    const int common = high_ == 0 || term.exponent > own ? term.exponent : own;
    high_ = std::ldexp(high_, exponent_ - common);
    low_ = std::ldexp(low_, exponent_ - common);
    exponent_ = common;
    return std::ldexp(term.fraction, term.exponent - common);
  }

  double high_ = 0, low_ = 0;
  int exponent_ = 0;
};

}  // namespace taut::detail
