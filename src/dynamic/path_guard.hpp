// Checks, segment by segment, that the latest part of a path stays simple.
//
// Consecutive segments lie close together, so bounding boxes over runs of 8, 64, 512 ... of them
// rule out nearly all. That is O(log n) on usual tracks; long segments side by side make it O(n).
#pragma once

#include <deque>
#include <optional>

#include "dynamic/box.hpp"
#include "dynamic/segments.hpp"

namespace taut::detail {

class PathGuard {
 public:
  /// The first point of a segment that the one to `next` would meet, among those that start from
  /// the point numbered `first` or later.
  [[nodiscard]] std::optional<std::int64_t> obstacle(const Point2& next, std::int64_t first) const;

  /// Adds the next point, and forgets those before the one numbered `first`.
  void push(const Point2& next, std::int64_t first);

 private:
  struct Leg {
    Segment segment;
    std::int64_t start;
  };

  static constexpr std::size_t levels = 7;
  /// Of the box at `level` that covers a leg.
  static std::size_t box_number(std::size_t leg, std::size_t level) {
    return leg >> 3 * (level + 1);
  }

  std::int64_t points_ = 0;
  Point2 last_{};
  /// Those that have some length. They are numbered from the start of the path.
  std::deque<Leg> legs_;
  std::size_t forgotten_ = 0;
  std::array<std::deque<Box2>, levels> boxes_;
};

}  // namespace taut::detail
