// Stacks of points along a simple path.
//
// Round the hull of a path, positions rise from the oldest vertex to the newest and fall again. Arc
// 0 is the side on which they rise counter-clockwise, and arc 1 the other. Both end in the newest
// vertex; their first vertices are neighbours on the hull.
#pragma once

#include "dynamic/stacks/monotone.hpp"

namespace taut::detail {

/// What `TwoStacks` needs to know about a path, which has no heading.
struct Path {
  static constexpr bool has_seams = true;

  static Merge merge(Heading heading);
  static void add_arcs(const StackTree& stack, Heading heading, Snapshot& snapshot);
  static void add_tail(const StackTree& stack, Heading heading, Snapshot& snapshot);
};

/// Calls `visit` with the monotone pieces of the merged hull, at most twelve.
template <class Visit>
void for_each_path_piece(const StackTree& stack, const Visit& visit) {
  for (std::size_t k = 0; k < 2 && stack.tail() > 0; ++k) {
    const Arc& arc = stack.merged().arcs[k];
    Locator from = arc.first;
    const auto cut_at = [&](Locator to) {
      const StackTree::Cursor cursor = stack.cursor(k, from, to);
      const bool rises = precedes(stack[from.position].point, stack[to.position].point);
      // A lone vertex may be where the hull's two chains meet.
      if (cursor.done() || rises == (k == 0)) visit(ArcPiece{cursor, Facing::lower, k == 1});
      if (cursor.done() || rises != (k == 0)) visit(ArcPiece{cursor, Facing::upper, k == 1});
      from = to;
    };
    std::array ends = stack.merged().ends_on_arc[k];
    if (ends[0].first.position > ends[1].first.position) std::swap(ends[0], ends[1]);
    for (const Arc& end : ends) {
      if (end.exists) cut_at(end.first);
    }
    cut_at(arc.last);
  }
}

}  // namespace taut::detail
