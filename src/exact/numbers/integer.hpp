// Integers of any size, for determinants of any order. Small ones do not allocate.
#pragma once

#include <array>
#include <cstdint>
#include <memory>

#include "exact/numbers/wide.hpp"

namespace taut::detail {

/// The exponent of the lowest bit that is set. For zero, one above that of every double.
inline int lowest_bit(double value) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  const int exponent = static_cast<int>(bits >> 52 & 0x7FF);
  if (bits << 1 == 0) return 1024;
  return std::max(exponent, 1) - 1075 + std::countr_zero(bits | std::uint64_t{1} << 52);
}

class Integer {
 public:
  Integer() {}  // NOLINT(modernize-use-equals-default): that would clear the words
  /// value / 2^unit, which must be whole.
  explicit Integer(double value, int unit = 0);

  Integer(const Integer& other) { *this = other; }
  Integer(Integer&& other) noexcept { *this = std::move(other); }
  Integer& operator=(const Integer& other);
  Integer& operator=(Integer&& other) noexcept;
  ~Integer() = default;

  [[nodiscard]] Sign sign() const { return sign_; }
  [[nodiscard]] bool is_zero() const { return sign_ == Sign::zero; }

  /// Within two roundings, and zero only if the number is.
  [[nodiscard]] Wide rounded() const;

  friend Integer operator-(Integer a) {
    a.sign_ = -a.sign_;
    return a;
  }
  friend Integer operator+(const Integer& a, const Integer& b) { return sum(a, b, b.sign_); }
  friend Integer operator-(const Integer& a, const Integer& b) { return sum(a, b, -b.sign_); }
  friend Integer operator*(const Integer& a, const Integer& b);
  friend Integer operator<<(const Integer& a, int places);

  /// For a `b` that divides `a`.
  friend Integer exact_quotient(const Integer& a, const Integer& b);

 private:
  static constexpr int inner_size = 12;

  /// The words are left to be written, and then trimmed.
  Integer(Sign sign, int size);

  /// a + b, if b had the sign given.
  static Integer sum(const Integer& a, const Integer& b, Sign sign_of_b);

  [[nodiscard]] bool is_smaller_than(const Integer& other) const;

  [[nodiscard]] std::uint64_t* words() { return outer_ ? outer_.get() : inner_.data(); }
  [[nodiscard]] const std::uint64_t* words() const { return outer_ ? outer_.get() : inner_.data(); }

  void trim();

  Sign sign_ = Sign::zero;
  /// The last word is not zero.
  int size_ = 0;
  std::unique_ptr<std::uint64_t[]> outer_;
  std::array<std::uint64_t, inner_size> inner_;
};

inline Integer abs(Integer value) {
  return value.sign() == Sign::negative ? -std::move(value) : std::move(value);
}

/// a / b, rounded to the nearest double.
double quotient(const Integer& a, const Integer& b);

/// (a - b) / 2^unit.
inline Integer difference(double a, double b, int unit) {
  return a == b ? Integer() : Integer(a, unit) - Integer(b, unit);
}

}  // namespace taut::detail
