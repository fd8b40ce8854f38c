// The hull of a shrinking set of planar points, from those near its rim alone.
//
// The points are cut by x into sqrt(n) / 2 strips, each sorted by y. Each half of the hull scans
// only the points that it has woken. A strip's sleeping points lie beyond a horizontal segment; if
// that is not inside the chain, the outermost wakes. A layer then costs about sqrt(n) where the
// points are evenly spread, but O(n) at worst.
#pragma once

#include <array>
#include <vector>

#include "peeling/stock.hpp"
#include "search/piece.hpp"

namespace taut::detail {

class Strips {
 public:
  explicit Strips(const Stock<2>& stock);

  /// The vertices of what the stock has left, in canonical order. Their ids are its numbers.
  std::vector<Vertex> vertices();

  /// About how many predicates all the calls so far have taken.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  /// As one half of the hull sees it.
  struct Strip {
    double left, right;
    /// The positions in `by_height_` of the points that sleep, and the y of the outermost.
    Range asleep;
    double y;
  };

  std::vector<Vertex> chain(Facing facing);
  std::vector<Vertex> scan(std::vector<Vertex> sorted, Facing facing);
  std::vector<Vertex> wake_outside(const std::vector<Vertex>& chain, Facing facing);

  const Stock<2>& stock_;
  std::vector<Vertex> by_height_;
  /// These two go by facing. Points that are awake are in lexicographic order.
  std::array<std::vector<Strip>, 2> strips_;
  std::array<std::vector<Vertex>, 2> awake_;
  std::size_t work_ = 0;
};

}  // namespace taut::detail
