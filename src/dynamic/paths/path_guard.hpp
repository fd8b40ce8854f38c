// Checks, segment by segment, that the latest part of a path stays simple.
//
// Consecutive legs mostly lie close together, so bounding boxes over runs of 8, 64, 512 ... of them
// rule out nearly all, in O(log n). That fails for long legs side by side, and for runs that go
// round the path's end. So each run counts the work that it has cost, and once that would have paid
// for a `LegTree`, it gets one.
#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "base/threads/workers.hpp"
#include "dynamic/parts/box.hpp"
#include "dynamic/paths/leg_tree.hpp"

namespace taut::detail {

class PathGuard {
 public:
  /// The first point of the earliest segment that the one to `next` would meet, among those that
  /// start from the point numbered `first` or later. Changes nothing that can be seen.
  [[nodiscard]] std::optional<std::int64_t> obstacle(const Point2& next, std::int64_t first);

  /// Adds the next point, and forgets those before the one numbered `first`.
  void push(const Point2& next, std::int64_t first);

 private:
  struct Run {
    Box2 box;
    std::size_t work = 0;
    std::unique_ptr<LegTree> tree = {};
  };

  struct Search {
    Segment step;
    Box2 box;
    std::int64_t first;
    std::size_t work = 0;
  };

  static constexpr std::size_t levels = 7;

  /// Of the run at `level` that has a leg.
  static std::size_t run_number(std::size_t leg, std::size_t level) {
    return leg >> 3 * (level + 1);
  }

  Run& run_at(std::size_t leg, std::size_t level) {
    return runs_[level][run_number(leg, level) - run_number(forgotten_, level)];
  }

  std::optional<std::int64_t> search_runs(Range legs, std::size_t level, Search& search);
  std::optional<std::int64_t> search_run(Range legs, std::size_t level, Search& search);
  void plant_tree(Range legs, std::size_t level);

  std::int64_t points_ = 0;
  Point2 last_{};
  /// Those that have some length. They are numbered from the start of the path.
  std::deque<Leg> legs_;
  std::size_t forgotten_ = 0;
  std::array<std::deque<Run>, levels> runs_;
};

}  // namespace taut::detail
