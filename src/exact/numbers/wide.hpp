// Numbers with a double's precision and no limit on the exponent. A determinant of finite doubles
// can lie far outside their range.
#pragma once

#include <cmath>

namespace taut::detail {

enum class Sign { negative = -1, zero = 0, positive = 1 };

template <class Number>
Sign sign_of(const Number& value) {
  return static_cast<Sign>(static_cast<int>(value > 0) - static_cast<int>(value < 0));
}

inline Sign operator-(Sign sign) { return static_cast<Sign>(-static_cast<int>(sign)); }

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
