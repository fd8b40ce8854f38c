// Exact numbers: a big integer times a power of two. Every finite double is one, and
// sums and products of them stay so.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <tuple>
#include <utility>

// Karatsuba multiplication would allocate, and does not pay at these sizes.
#define BOOST_MP_KARATSUBA_CUTOFF 1000
#include <boost/multiprecision/cpp_int.hpp>

#include "exact/numbers/wide.hpp"

namespace taut::detail {

class Dyadic {
 public:
  explicit Dyadic(double value) {
    const double fraction = std::frexp(value, &exponent_);
    integer_ = static_cast<std::int64_t>(fraction * 0x1p53);
    exponent_ -= 53;
  }

  [[nodiscard]] Sign sign() const { return static_cast<Sign>(integer_.sign()); }

  /// Within two roundings, and zero only if the number is.
  [[nodiscard]] Wide rounded() const {
    if (integer_.is_zero()) return {};
    const Integer size = abs(integer_);
    const int excess = std::max(static_cast<int>(msb(size)) - 62, 0);
    const auto top = static_cast<double>((size >> excess).convert_to<std::int64_t>());
    return {integer_.sign() * top, exponent_ + excess};
  }

  friend Dyadic operator-(const Dyadic& a) { return {-a.integer_, a.exponent_}; }
  friend Dyadic operator-(const Dyadic& a, const Dyadic& b) { return a + -b; }

  friend Dyadic operator+(const Dyadic& a, const Dyadic& b) {
    if (a.integer_.is_zero()) return b;
    if (b.integer_.is_zero()) return a;
    const auto& [fine, coarse] = a.exponent_ < b.exponent_ ? std::tie(a, b) : std::tie(b, a);
    return {fine.integer_ + (coarse.integer_ << (coarse.exponent_ - fine.exponent_)),
            fine.exponent_};
  }

  friend Dyadic operator*(const Dyadic& a, const Dyadic& b) {
    return {a.integer_ * b.integer_, a.exponent_ + b.exponent_};
  }

  /// a / b, rounded to the nearest double.
  friend double quotient(const Dyadic& a, const Dyadic& b) {
    if (a.integer_.is_zero()) return 0;
    // A whole quotient of 56 or 57 bits, and whether anything remains, decide the rounding.
    const Integer top = abs(a.integer_);
    const Integer bottom = abs(b.integer_);
    const int shift = 56 + static_cast<int>(msb(bottom)) - static_cast<int>(msb(top));
    Integer whole;
    Integer rest;
    divide_qr(top << std::max(shift, 0), bottom << std::max(-shift, 0), whole, rest);
    const std::uint64_t bits = whole.convert_to<std::uint64_t>() | (rest.is_zero() ? 0 : 1);
    const int exponent = a.exponent_ - b.exponent_ - shift;
    const int dropped = std::max(static_cast<int>(std::bit_width(bits)) - 53, -1074 - exponent);
    if (dropped > 60) return 0;
    const std::uint64_t nudge = (std::uint64_t{1} << (dropped - 1)) - 1 + (bits >> dropped & 1);
    const auto kept = static_cast<double>((bits + nudge) >> dropped);
    return std::ldexp(a.sign() == b.sign() ? kept : -kept, exponent + dropped);
  }

 private:
  // There is room inside the object for any polynomial of degree five in doubles, which take 2,151
  // bits a factor here. So no predicate allocates, and none can throw in the middle of an update.
  using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<11264>,
                                                boost::multiprecision::et_off>;

  Dyadic(Integer integer, int exponent) : integer_(std::move(integer)), exponent_(exponent) {}

  Integer integer_;
  int exponent_ = 0;
};

inline Dyadic difference(double a, double b) { return Dyadic(a) - Dyadic(b); }

}  // namespace taut::detail
