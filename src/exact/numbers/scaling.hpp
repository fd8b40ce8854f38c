// The filters fail where a product of coordinates overflows or underflows, and the exact stages
// are tens of times slower. Scaling by a power of two changes no sign and no order, so very large
// or small points are better brought to an ordinary size first.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#include "base/site.hpp"
#include "exact/numbers/wide.hpp"

namespace taut::detail {

/// Of a number that is not negative; -1023 for zero and subnormals.
inline int exponent_of(double size) {
  return static_cast<int>(std::bit_cast<std::uint64_t>(size) >> 52) - 1023;
}

/// By which power of two to divide coordinates of up to `size`; 0 if they are fine as they are.
inline int excess_exponent(double size) {
  // Within this range, even a product of three differences of one ulp is far from underflowing.
  if (size == 0 || (size > 0x1p-150 && size < 0x1p150)) return 0;
  return std::clamp(exponent_of(size), -1000, 1000);
}

/// From 2^-1022 to 2^1023.
inline double power_of_two(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52);
}

/// value / 2^exponent, which may overflow or underflow.
inline double over_power(Wide value, int exponent) {
  const int left = value.exponent - exponent;
  return std::abs(left) < 1000 ? value.fraction * power_of_two(left)
                               : std::ldexp(value.fraction, left);
}

/// Divides the points by 2^e, and returns e. If they need no scaling, or it would round any, e is
/// 0.
template <class Point, std::size_t N>
int bring_to_scale(std::array<Point, N>& points) {
  auto values = std::bit_cast<std::array<double, sizeof points / sizeof(double)>>(points);
  double size = 0;
  for (const double value : values) size = std::max(size, std::abs(value));
  const int exponent = excess_exponent(size);
  if (exponent == 0) return 0;
  for (double& value : values) {
    const double scaled = value * power_of_two(-exponent);
    if (scaled * power_of_two(exponent) != value) return 0;
    value = scaled;
  }
  points = std::bit_cast<std::array<Point, N>>(values);
  return exponent;
}

}  // namespace taut::detail
