#pragma once

#include <algorithm>

#include "taut/point.hpp"

namespace taut::detail {

/// A closed rectangle along the axes.
struct Box2 {
  Point2 low, high;

  static Box2 around(const Point2& point) { return {point, point}; }

  [[nodiscard]] Box2 with(const Point2& point) const {
    return {{std::min(low.x, point.x), std::min(low.y, point.y)},
            {std::max(high.x, point.x), std::max(high.y, point.y)}};
  }

  [[nodiscard]] bool misses(const Box2& other) const {
    return high.x < other.low.x || low.x > other.high.x || high.y < other.low.y ||
           low.y > other.high.y;
  }
};

}  // namespace taut::detail
