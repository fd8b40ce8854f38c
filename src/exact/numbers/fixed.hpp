// Signed integers of a fixed number of words, in two's complement. A product has the words of both
// factors, and the caller leaves room for the sums.
#pragma once

#include <array>
#include <cstdint>

#include "exact/numbers/words.hpp"

namespace taut::detail {

template <std::size_t N>
struct Fixed {
  /// The lowest first.
  std::array<std::uint64_t, N> words;

  /// All ones if it is negative.
  [[nodiscard]] std::uint64_t sign_mask() const { return 0 - (words.back() >> 63); }

  /// Adds the masked bits of `other` to the top words; or with a `flip` of all ones subtracts them.
  template <std::size_t M>
  void add(const Fixed<M>& other, std::uint64_t mask, std::uint64_t flip) {
    std::uint64_t carry = flip & 1;
    for (std::size_t i = 0; i < M; ++i) {
      const Int128 total = Int128{words[N - M + i]} + ((other.words[i] & mask) ^ flip) + carry;
      words[N - M + i] = static_cast<std::uint64_t>(total);
      carry = static_cast<std::uint64_t>(total >> 64);
    }
  }

  friend Fixed operator+(Fixed a, const Fixed& b) { return a.add(b, UINT64_MAX, 0), a; }
  friend Fixed operator-(Fixed a, const Fixed& b) { return a.add(b, UINT64_MAX, UINT64_MAX), a; }
};

/// Read as unsigned, a negative factor is too large by the next power of its words.
template <std::size_t N, std::size_t M>
Fixed<N + M> operator*(const Fixed<N>& a, const Fixed<M>& b) {
  Fixed<N + M> product;
  multiply_words(a.words.data(), N, b.words.data(), M, product.words.data());
  product.add(b, a.sign_mask(), UINT64_MAX);
  product.add(a, b.sign_mask(), UINT64_MAX);
  return product;
}

template <std::size_t N>
Sign sign_of(const Fixed<N>& value) {
  if (value.words == std::array<std::uint64_t, N>{}) return Sign::zero;
  return value.sign_mask() == 0 ? Sign::positive : Sign::negative;
}

}  // namespace taut::detail
