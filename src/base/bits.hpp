#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

namespace taut::detail {

/// Calls `visit` with the position of each bit that is set, in words that hold `size` bits.
template <class Visit>
void for_each_bit(const std::uint64_t* words, std::size_t size, const Visit& visit) {
  for (std::size_t first = 0; first < size; first += 64) {
    for (std::uint64_t bits = words[first / 64]; bits != 0; bits &= bits - 1)
      visit(first + std::countr_zero(bits));
  }
}

/// Adding this to a number under 2^51 steps, and taking it off again, rounds the number to a whole
/// multiple of `step`, which is a power of two.
inline double rounding_shift(double step) { return 0x1.8p52 * step; }

}  // namespace taut::detail
