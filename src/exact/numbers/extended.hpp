// The extended numbers of x86 processors, in software: 64 significant bits, each operation rounded
// to the nearest, ties to even. So every system gets the same bits as one that has them built in.
#pragma once

#include <compare>
#include <cstdint>

#include "system/int128.hpp"

namespace taut::detail {

/// It never overflows or underflows. Infinity, as from a division by zero, is only a number far
/// above all others, and there is no NaN.
class Extended {
 public:
  Extended() = default;
  Extended(double value);
  explicit operator double() const;

  friend Extended operator-(Extended a) {
    a.is_negative_ = !a.is_negative_;
    return a;
  }
  friend Extended operator+(Extended a, Extended b) { return sum(a, b); }
  friend Extended operator-(Extended a, Extended b) { return sum(a, -b); }
  friend Extended operator*(Extended a, Extended b) { return product(a, b); }
  friend Extended operator/(Extended a, Extended b) { return quotient(a, b); }
  Extended& operator+=(Extended other) { return *this = *this + other; }
  Extended& operator-=(Extended other) { return *this = *this - other; }
  Extended& operator*=(Extended other) { return *this = *this * other; }

  friend bool operator==(Extended a, Extended b) { return std::is_eq(a <=> b); }
  friend std::weak_ordering operator<=>(Extended a, Extended b) {
    if (a.sign() != b.sign()) return a.sign() <=> b.sign();
    return a.is_negative_ ? compare_sizes(b, a) : compare_sizes(a, b);
  }

  // As in <cmath>.
  friend Extended abs(Extended a) { return a.is_negative_ ? -a : a; }
  friend Extended sqrt(Extended a) { return root(a); }
  friend int ilogb(Extended a) { return a.exponent_ + 63; }
  friend Extended ldexp(Extended a, int exponent) {
    if (a.bits_ != 0) a.exponent_ += exponent;
    return a;
  }

 private:
  static constexpr int limit = 1 << 24;

  /// The number nearest to size * 2^exponent. If bits were lost from `size`, it must have 66 or
  /// more, and the lowest set.
  Extended(bool is_negative, Int128 size, int exponent);

  static Extended sum(Extended a, Extended b);
  static Extended product(Extended a, Extended b);
  static Extended quotient(Extended a, Extended b);
  static Extended root(Extended a);

  static std::weak_ordering compare_sizes(Extended a, Extended b) {
    return a.exponent_ != b.exponent_ ? a.exponent_ <=> b.exponent_ : a.bits_ <=> b.bits_;
  }
  [[nodiscard]] int sign() const { return bits_ == 0 ? 0 : is_negative_ ? -1 : 1; }

  /// The size is bits * 2^exponent. The top bit is set, but for zero, which has the least exponent.
  std::uint64_t bits_ = 0;
  int exponent_ = -limit;
  bool is_negative_ = false;
};

}  // namespace taut::detail
