// A number as the sum of two doubles (Joldes, Muller and Popescu, "Tight and rigorous error bounds
// for basic building blocks of double-word arithmetic"). Short of underflow, each operation is
// within `twofold_rounding` relative.
#pragma once

#include <span>

#include "exact/numbers/unrounded.hpp"

namespace taut::detail {

inline constexpr double twofold_rounding = 0x1p-100;

class Twofold {
 public:
  Twofold() = default;
  Twofold(double value) : high_(value), low_(0) {}
  Twofold(Unrounded value) : high_(value.rounded), low_(value.lost) {}

  /// The nearest.
  explicit operator double() const { return high_; }

  friend Twofold operator-(Twofold a) { return Unrounded{-a.high_, -a.low_}; }

  friend Twofold operator+(Twofold a, Twofold b) {
    const Unrounded highs = two_sum(a.high_, b.high_);
    const Unrounded lows = two_sum(a.low_, b.low_);
    const Twofold most = of_ordered(highs.rounded, highs.lost + lows.rounded);
    return of_ordered(most.high_, most.low_ + lows.lost);
  }

  friend Twofold operator*(Twofold a, Twofold b) {
    const Unrounded highs = two_product(a.high_, b.high_);
    return of_ordered(highs.rounded, highs.lost + (a.high_ * b.low_ + a.low_ * b.high_));
  }

  friend Twofold operator/(Twofold a, Twofold b) {
    const double first = a.high_ / b.high_;
    return of_ordered(first, (a + b * -first).high_ / b.high_);
  }

  Twofold& operator-=(Twofold other) { return *this = *this + -other; }
  Twofold& operator*=(Twofold other) { return *this = *this * other; }

  /// start + a . b, off by a rounding, plus ((n + 2) 2^-53)^2 of the sum of the n terms' sizes
  /// (Ogita, Rump and Oishi, "Accurate sum and dot product").
  friend double accurate_dot(std::span<const Twofold> a, const double* b, Twofold start) {
    Unrounded sum{start.high_, start.low_};
    for (std::size_t k = 0; k < a.size(); ++k) {
      if (a[k].high_ == 0) continue;
      const Unrounded product = two_product(a[k].high_, b[k]);
      const Unrounded next = two_sum(sum.rounded, product.rounded);
      sum = {next.rounded, sum.lost + (next.lost + product.lost + a[k].low_ * b[k])};
    }
    return sum.rounded + sum.lost;
  }

 private:
  /// The exact sum, if `small` is the smaller in size.
  static Twofold of_ordered(double large, double small) {
    const double sum = large + small;
    return Unrounded{sum, small - (sum - large)};
  }

  double high_, low_;
};

}  // namespace taut::detail
