// Finds which of many fixed legs of a path a segment meets.
//
// The legs are divided again and again by where their ends lie, so that a node holds legs that run
// side by side, whenever they were walked. Each node keeps its convex hull, which fits such a
// bundle closely at any slant. Building takes O(n log n). A search takes O(log n) for each hull
// that the segment meets: O(log n) of them on mown fields and spirals, and all at worst.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/piece.hpp"
#include "taut/segment.hpp"

namespace taut::detail {

struct Leg {
  Segment segment;
  /// The number of the point that it starts from.
  std::int64_t start;
};

class LegTree {
 public:
  /// There is at least one leg.
  explicit LegTree(std::vector<Leg> legs);
  LegTree(const LegTree&) = delete;
  LegTree& operator=(const LegTree&) = delete;

  /// The lowest start, from `first` on, of a leg that `step` meets.
  [[nodiscard]] std::optional<std::int64_t> first_met(const Segment& step,
                                                      std::int64_t first) const;

 private:
  struct End {
    Point2 point;
  };

  /// Its first child comes next.
  struct Node {
    /// By facing, from left to right.
    std::array<std::vector<End>, 2> chains;
    std::int64_t latest_start;
    std::span<const Leg> legs;
    /// Zero in a leaf.
    std::size_t second_child;
  };

  void build(std::span<Leg> legs, int depth);
  void search(const Node& node, const Segment& step, std::int64_t first,
              std::optional<std::int64_t>& found) const;
  static bool clears(const Segment& step, std::span<const End> chain, Facing facing);

  /// Each runs from left to right.
  std::vector<Leg> legs_;
  std::vector<Node> nodes_;
};

}  // namespace taut::detail
