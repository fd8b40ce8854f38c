// A continuous curve through all directions in space: the sphere is unfolded into a square by way
// of an octahedron, and the square is filled by a Hilbert curve.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "base/hilbert.hpp"
#include "cull/linear.hpp"

namespace taut::detail {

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
  return hilbert_position(std::array{cell(x), cell(y)});
}

}  // namespace taut::detail
