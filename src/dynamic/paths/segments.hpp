// When the segments of a path meet, exactly.
#pragma once

#include <utility>

#include "base/rightward.hpp"
#include "base/site.hpp"
#include "exact/predicates.hpp"

namespace taut::detail {

/// Whether two closed segments share a point.
inline bool meet(const Segment& s, const Segment& t) {
  const auto sides = [](const Segment& line, const Segment& other) {
    return std::pair(side(line.from, line.to, other.from), side(line.from, line.to, other.to));
  };
  const auto [a, b] = sides(s, t);
  if (a == Side::on && b == Side::on) {
    const auto [s_first, s_last] = rightward(s);
    const auto [t_first, t_last] = rightward(t);
    return !precedes(s_last, t_first) && !precedes(t_last, s_first);
  }
  if (a == b) return false;
  const auto [c, d] = sides(t, s);
  return c != d;
}

/// Whether a path through three points, each unlike the one before, turns straight back.
inline bool retraces(const Point2& a, const Point2& b, const Point2& c) {
  return precedes(a, b) != precedes(b, c) && side(a, b, c) == Side::on;
}

}  // namespace taut::detail
