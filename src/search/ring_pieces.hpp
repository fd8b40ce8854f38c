#pragma once

#include <algorithm>

#include "search/piece.hpp"
#include "taut/hull2.hpp"

namespace taut::detail {

/// A `Hull2` as a hull in pieces.
class RingPieces {
 public:
  explicit RingPieces(const Hull2& hull) : at_{&hull} {}

  template <class Visit>
  void each(const Visit& visit) const {
    const std::vector<Point2>& ring = at_.hull->vertices();
    if (ring.empty()) return;
    const auto rises = [](const Point2& p) { return precedes(p, *(&p + 1)); };
    const std::size_t last =
        std::partition_point(ring.begin(), ring.end() - 1, rises) - ring.begin();
    visit(Piece<Cursor>{{at_, 0, last}, Facing::lower, false});
    visit(Piece<Cursor>{{at_, last, last == 0 ? 0 : ring.size()}, Facing::upper, false});
  }

 private:
  struct At {
    const Hull2* hull;
    Vertex operator()(std::size_t i) const {
      if (i == hull->vertices().size()) i = 0;
      return {hull->vertices()[i], hull->indices()[i]};
    }
  };
  using Cursor = IndexCursor<At>;

  At at_;
};

}  // namespace taut::detail
