// A continuous curve through all directions in space: the sphere is unfolded into a square by way
// of an octahedron, and the square is filled by a Hilbert curve.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "cull/linear.hpp"

namespace taut::detail {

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

/// How far along the curve `direction` lies. Any vector gets some answer, even zero or NaN.
inline std::uint32_t curve_position(const Vector<3>& direction) {
  const auto& [x, y, z] = direction;
  const double scale = 1 / (std::abs(x) + std::abs(y) + std::abs(z));
  // The lower half folds outward, into the corners of the square.
  const double fold = (std::abs(z) - z) * 0.5;
  const auto cell = [&](double across) {
    const double position = std::copysign(std::abs(across) + fold, across) * scale;
    return static_cast<std::uint32_t>(std::min(65535.0, std::abs(position + 1) * 32768));
  };
  const std::uint32_t column = cell(x);
  const std::uint32_t row = cell(y);
  std::uint32_t position = 0;
  std::uint32_t step = 0;
  for (int shift = 12; shift >= 0; shift -= 4) {
    step = hilbert_steps[(step & 0x300) | (column >> shift & 15) << 4 | (row >> shift & 15)];
    position = position << 8 | (step & 0xFF);
  }
  return position;
}

}  // namespace taut::detail
