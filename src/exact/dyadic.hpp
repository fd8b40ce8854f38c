// Exact numbers of any size: a big integer times a power of two. Every finite double is one, and
// sums and products of them stay so.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include <boost/multiprecision/cpp_int.hpp>

#include "exact/wide.hpp"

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

 private:
  // The first 512 bits live inside the object, which spares most values an allocation.
  using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<512>,
                                                boost::multiprecision::et_off>;

  Dyadic(Integer integer, int exponent) : integer_(std::move(integer)), exponent_(exponent) {}

  Integer integer_;
  int exponent_ = 0;
};

}  // namespace taut::detail
