// The vector pass for a few points: Akl and Toussaint, "A fast convex hull algorithm".
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "base/site.hpp"

namespace taut::detail {

/// Positions of points, nearly in order of x: those that are very close in x may be in any order.
struct Ranking {
  static constexpr std::size_t capacity = 1024;

  std::array<std::uint16_t, capacity> positions;
  std::size_t size;
};

/// Lists the points that may be on the lower hull, and those that may be on the upper. Each list
/// has the outermost points of the least and of the greatest x.
///
/// Takes one to `capacity` finite points. Reads whole groups of eight, so the last must be filled
/// with copies of the first point.
void rank_halves(std::span<const Point2> points, std::array<Ranking, 2>& halves);

}  // namespace taut::detail
