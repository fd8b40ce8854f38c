// Exact numbers: a big integer times a power of two. Every finite double is one, and sums and
// products of them stay so. The arithmetic is the schoolbook's, which is the fastest at these
// sizes.
#pragma once

#include <array>
#include <cstdint>

#include "exact/numbers/wide.hpp"

namespace taut::detail {

class Dyadic {
 public:
  explicit Dyadic(double value) : Dyadic(Wide{value, 0}) {}
  explicit Dyadic(Wide value);

  Dyadic(const Dyadic& other) noexcept { *this = other; }
  Dyadic& operator=(const Dyadic& other) noexcept;

  [[nodiscard]] Sign sign() const { return sign_; }

  /// Within two roundings, and zero only if the number is.
  [[nodiscard]] Wide rounded() const;

  friend Dyadic operator-(const Dyadic& a) { return Dyadic(0) - a; }
  friend Dyadic operator+(const Dyadic& a, const Dyadic& b) { return sum(a, b, b.sign_); }
  friend Dyadic operator-(const Dyadic& a, const Dyadic& b) { return sum(a, b, -b.sign_); }
  friend Dyadic operator*(const Dyadic& a, const Dyadic& b);

 private:
  // Doubles and their differences lie within 34 words, so any polynomial of degree six fits inside
  // the object. No predicate allocates, and none can throw in the middle of an update.
  static constexpr int capacity = 210;

  /// The words are left to be written, and then trimmed.
  Dyadic(Sign sign, int begin, int end);

  /// a + b, if b had the sign given.
  static Dyadic sum(const Dyadic& a, const Dyadic& b, Sign sign_of_b);

  [[nodiscard]] bool is_smaller_than(const Dyadic& other) const;

  /// The digit that is worth 2^(64 place).
  [[nodiscard]] std::uint64_t word(int place) const {
    return place >= begin_ && place < end_ ? words_[place - begin_] : 0;
  }

  void trim();

  Sign sign_;
  /// The places held. Neither the first word nor the last is zero.
  int begin_, end_;
  std::array<std::uint64_t, capacity> words_;
};

inline Dyadic difference(double a, double b) { return Dyadic(a) - Dyadic(b); }

/// a / b, rounded to the nearest double.
double quotient(const Dyadic& a, const Dyadic& b);

}  // namespace taut::detail
