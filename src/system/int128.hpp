// Signed integers of two words, which MSVC lacks. Other compilers have their own, with one
// instruction for a product.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>

namespace taut::detail {

struct WordPair {
  std::uint64_t high, low;
};

namespace portable {

inline WordPair unsigned_product(std::uint64_t a, std::uint64_t b) {
  constexpr std::uint64_t half = 0xFFFF'FFFF;
  const std::uint64_t first = (a >> 32) * (b & half) + ((a & half) * (b & half) >> 32);
  const std::uint64_t second = (a & half) * (b >> 32) + (first & half);
  return {(a >> 32) * (b >> 32) + (first >> 32) + (second >> 32), a * b};
}

/// In two's complement. Shifts are by fewer than 128 places.
class Int128 {
 public:
  template <std::integral Integer>
  Int128(Integer value) : high_(value < Integer{0} ? UINT64_MAX : 0), low_(value) {}

  template <std::integral Integer>
  explicit operator Integer() const {
    return static_cast<Integer>(low_);
  }

  friend Int128 operator+(Int128 a, Int128 b) {
    return {a.high_ + b.high_ + (a.low_ + b.low_ < a.low_ ? 1 : 0), a.low_ + b.low_};
  }
  friend Int128 operator-(Int128 a, Int128 b) {
    return {a.high_ - b.high_ - (a.low_ < b.low_ ? 1 : 0), a.low_ - b.low_};
  }
  friend Int128 operator*(Int128 a, Int128 b) {
    const auto [high, low] = unsigned_product(a.low_, b.low_);
    return {high + a.high_ * b.low_ + a.low_ * b.high_, low};
  }
  friend Int128 operator&(Int128 a, Int128 b) { return {a.high_ & b.high_, a.low_ & b.low_}; }
  friend Int128 operator|(Int128 a, Int128 b) { return {a.high_ | b.high_, a.low_ | b.low_}; }

  friend Int128 operator<<(Int128 a, int places) {
    if (places >= 64) return {a.low_ << (places - 64), 0};
    return {a.high_ << places | a.low_ >> 1 >> (63 - places), a.low_ << places};
  }
  friend Int128 operator>>(Int128 a, int places) {
    if (places >= 64) return a.signed_high() >> (places - 64);
    return {static_cast<std::uint64_t>(a.signed_high() >> places),
            a.low_ >> places | a.high_ << 1 << (63 - places)};
  }

  friend bool operator==(Int128 a, Int128 b) = default;
  friend std::strong_ordering operator<=>(Int128 a, Int128 b) {
    return a.high_ != b.high_ ? a.signed_high() <=> b.signed_high() : a.low_ <=> b.low_;
  }

 private:
  Int128(std::uint64_t high, std::uint64_t low) : high_(high), low_(low) {}

  [[nodiscard]] std::int64_t signed_high() const { return static_cast<std::int64_t>(high_); }

  std::uint64_t high_, low_;
};

}  // namespace portable

#if defined(__SIZEOF_INT128__)
using Int128 = __int128_t;

inline WordPair unsigned_product(std::uint64_t a, std::uint64_t b) {
  const __uint128_t product = static_cast<__uint128_t>(a) * b;
  return {static_cast<std::uint64_t>(product >> 64), static_cast<std::uint64_t>(product)};
}
#else
using portable::Int128;
using portable::unsigned_product;
#endif

}  // namespace taut::detail
