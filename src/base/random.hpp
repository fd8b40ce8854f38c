// Repeatable randomness. It steers how long a hull takes, never what it is.
#pragma once

#include <cstddef>
#include <cstdint>

#include "system/int128.hpp"

namespace taut::detail {

/// The `counter`-th output of SplitMix64 (Steele, Lea and Flood, "Fast splittable pseudorandom
/// number generators").
inline std::uint64_t scramble(std::uint64_t counter) {
  std::uint64_t bits = (counter + 1) * 0x9E3779B97F4A7C15;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return bits ^ (bits >> 31);
}

/// A number below `bound` that depends only on `counter`.
inline std::size_t random_below(std::size_t bound, std::uint64_t counter) {
  return unsigned_product(scramble(counter), bound).high;
}

}  // namespace taut::detail
