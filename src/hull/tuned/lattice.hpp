#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>

#include "base/bits.hpp"
#include "base/site.hpp"

namespace taut::detail {

/// The whole multiples of `unit()` that are smaller than `reach`, a power of two. They have 24
/// bits, so plain doubles give the sum of a few products of two without rounding.
struct Lattice {
  double reach;

  /// The finest that reaches past the points. None if products might overflow or underflow.
  template <class Point>
  static std::optional<Lattice> around(std::span<const Point> points) {
    double size = 0;
    for (const Point& point : points) {
      for (const double value : coordinates(point)) size = std::max(size, std::abs(value));
    }
    if (size < 0x1p-400 || size > 0x1p400) return std::nullopt;
    return Lattice{std::ldexp(2, std::ilogb(size))};
  }

  [[nodiscard]] double unit() const { return 0x1p-24 * reach; }

  [[nodiscard]] double shift() const { return rounding_shift(unit()); }

  template <class Point>
  [[nodiscard]] bool holds(const Point& point) const {
    bool all = true;
    for (const double value : coordinates(point)) {
      all &= value + shift() - shift() == value;
      all &= std::abs(value) < reach;
    }
    return all;
  }
};

}  // namespace taut::detail
