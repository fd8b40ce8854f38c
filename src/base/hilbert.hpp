// Hilbert curves through the cells of a square and of a cube.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace taut::detail {

/// The bits of a cell's place along each axis.
template <std::size_t D>
inline constexpr int hilbert_bits = D == 2 ? 16 : 10;

/// Four levels of the Hilbert curve at once. From (orientation, 4 bits of x, 4 bits of y) to
/// (next orientation, 8 bits of position); an orientation is "swapped" plus twice "mirrored".
inline constexpr std::array<std::uint16_t, 1024> hilbert_steps = [] {
  std::array<std::uint16_t, 1024> table{};
  for (unsigned entry = 0; entry < table.size(); ++entry) {
    unsigned swapped = entry >> 8 & 1;
    unsigned mirrored = entry >> 9;
    unsigned position = 0;
    for (int bit = 3; bit >= 0; --bit) {
      const unsigned x = (entry >> (bit + (swapped != 0 ? 0 : 4)) & 1) ^ mirrored;
      const unsigned y = (entry >> (bit + (swapped != 0 ? 4 : 0)) & 1) ^ mirrored;
      position = position << 2 | (3 * x ^ y);
      swapped ^= y ^ 1;
      mirrored ^= x & (y ^ 1);
    }
    table[entry] = static_cast<std::uint16_t>(mirrored << 9 | swapped << 8 | position);
  }
  return table;
}();

/// Two levels in the cube, likewise. An orientation is the corner of entry, plus eight times the
/// axis that leads from it to the corner of exit (Hamilton, "Compact Hilbert indices").
inline constexpr std::array<std::uint16_t, 1536> spatial_hilbert_steps = [] {
  const auto turned = [](unsigned bits, unsigned places) { return 9 * bits << places >> 3 & 7; };
  std::array<std::uint16_t, 1536> table{};
  for (unsigned entry = 0; entry < table.size(); ++entry) {
    unsigned corner = entry >> 6 & 7;
    unsigned axis = entry >> 9;
    unsigned position = 0;
    for (int bit = 1; bit >= 0; --bit) {
      const unsigned octant =
          (entry >> bit & 1) | (entry >> (bit + 1) & 2) | (entry >> (bit + 2) & 4);
      const unsigned code = turned(octant ^ corner, 2 - axis);
      const unsigned step = code ^ code >> 1 ^ code >> 2;
      const unsigned even = step == 0 ? 0 : (step - 1) & 6;
      position = position << 3 | step;
      corner ^= turned(even ^ even >> 1, axis + 1);
      axis = (axis + 1 + (step == 0 ? 0 : std::countr_one(even + 1))) % 3;
    }
    table[entry] = static_cast<std::uint16_t>(axis << 9 | corner << 6 | position);
  }
  return table;
}();

inline std::uint32_t hilbert_position(const std::array<std::uint32_t, 2>& cell) {
  const auto [x, y] = cell;
  std::uint32_t position = 0;
  std::uint32_t step = 0;
  for (int shift = 12; shift >= 0; shift -= 4) {
    step = hilbert_steps[(step & 0x300) | (x >> shift & 15) << 4 | (y >> shift & 15)];
    position = position << 8 | (step & 0xFF);
  }
  return position;
}

inline std::uint32_t hilbert_position(const std::array<std::uint32_t, 3>& cell) {
  const auto [x, y, z] = cell;
  std::uint32_t position = 0;
  std::uint32_t step = 0;
  for (int shift = 8; shift >= 0; shift -= 2) {
    step = spatial_hilbert_steps[(step & 0x7C0) | (x >> shift & 3) << 4 | (y >> shift & 3) << 2 |
                                 (z >> shift & 3)];
    position = position << 6 | (step & 63);
  }
  return position;
}

}  // namespace taut::detail
