// Concatenates a block with the merged part of a path (Lemmas 8 and 9 of Brewer, Brodal and Wang,
// "Dynamic convex hulls for simple paths", after Guibas, Hershberger and Snoeyink).
//
// The hulls of two consecutive subpaths have at most two common tangents. The rest of the path can
// leave a subpath's hull only across a lid: an edge at the vertex nearest to it along the path. So
// the old hull's lids tell whether the block adds anything, and the block's lids lead to a helper,
// an old vertex that stays. From the helper each way, the old edges first stay and then are hidden;
// a binary search finds the change, testing each edge by a search of the block's hull. An old hull
// of one point, as a long rest leaves, is no exception: the block may wind round it.
//
// On a path that crosses itself the searches find nonsense, but always vertices of the ranges given
// to them, in order; and that is all that the stack needs in order to stay sound.
#include "dynamic/paths/block_polygon.hpp"
#include "dynamic/paths/path.hpp"

namespace taut::detail {
namespace {

struct Helper {
  std::size_t arc;
  Locator at;
};

/// The old hull's edges, as seen from the block.
class OldHull {
 public:
  OldHull(const StackTree& stack, const BlockPolygon& block) : stack_(stack), block_(block) {}

  [[nodiscard]] const Arc& arc(std::size_t k) const { return stack_.merged().arcs[k]; }
  [[nodiscard]] const Point2& point(Locator at) const { return stack_[at.position].point; }

  /// Of the edge that leads from `older` to `newer` in the direction of arc `k`.
  [[nodiscard]] bool is_hidden(std::size_t k, const Point2& older, const Point2& newer) const {
    return k == 0 ? block_.hides(older, newer) : block_.hides(newer, older);
  }

  /// Of the edge from the other arc into arc `k`.
  [[nodiscard]] bool is_entry_hidden(std::size_t k) const {
    return is_hidden(k, point(arc(1 - k).first), point(arc(k).first));
  }

  [[nodiscard]] bool is_lid_hidden(std::size_t k) const {
    if (arc(k).first.position == arc(k).last.position) return is_entry_hidden(k);
    return is_hidden(k, point(stack_.previous(k, arc(k).last)), point(arc(k).last));
  }

  /// The old hull's first or last point, if the block does not reach as far: usually there is one.
  [[nodiscard]] std::optional<Helper> surviving_end() const {
    const Merged& merged = stack_.merged();
    const std::array stays{precedes(merged.ends[0], block_.point(block_.end(0))),
                           precedes(block_.point(block_.end(1)), merged.ends[1])};
    for (std::size_t i = 0; i < 4; ++i) {
      const Arc& end = merged.ends_on_arc[i / 2][i % 2];
      if (stays[i % 2] && end.exists) return Helper{i / 2, end.first};
    }
    return std::nullopt;
  }

 private:
  const StackTree& stack_;
  const BlockPolygon& block_;
};

/// Whether, wrapping round `from` the way that arc `k` runs, one meets `point` before `best`.
bool is_met_before(std::size_t k, const Point2& from, const Point2& point, const Point2& best) {
  const Side where = side(from, best, point);
  if (where == Side::on) return BlockPolygon::is_beyond(from, best, point);
  return where == (k == 0 ? Side::right : Side::left);
}

/// Records where the joint hull's first and last points are.
void place_ends(const StackTree& stack, const BlockPolygon& block, std::uint32_t start,
                Splice& splice) {
  Merged& kept = splice.kept;
  for (std::size_t which = 0; which < 2; ++which) {
    const Point2& point = block.point(block.end(which));
    const std::uint32_t position = start + block.offset(block.end(which));
    const bool is_new = stack.tail() == 0 || (which == 0 ? precedes(point, kept.ends[0])
                                                         : precedes(kept.ends[1], point));
    if (is_new) kept.ends[which] = point;
    for (std::size_t k = 0; k < 2; ++k) {
      Arc& end = kept.ends_on_arc[k][which];
      const Arc& arc = kept.arcs[k];
      if (is_new) {
        end = {{0, position}, {}, (splice.masks[k] & bit(position)) != 0};
      } else {
        end.exists &= arc.exists && arc.first.position <= end.first.position &&
                      end.first.position <= arc.last.position;
      }
    }
  }
}

// The costs, at most: 64 for repeats, 384 for Melkman's scan, 64 to note, 64 for four single edges,
// 4 * 6 * 31 for the helper, 2 * 30 * 16 for the two searches, and 192 for the block's part. That
// is under 2,500, or 63 turns of 40.
Job merge_block(const StackTree& stack, Splice& splice) {
  Turn<40> turn;
  splice = {stack.merged(), {}};

  // Copies of the last merged point belong to the old hull.
  std::uint32_t start = stack.tail();
  while (stack.tail() > 0 && stack[start].point == stack[start - 1].point) {
    if (++start == stack.tail() + block_size) co_return;
    if (turn.ends_after(1)) co_await turn.pause;
  }
  std::array<std::uint8_t, 2 * block_size + 2> room;
  ArrayScan scan({&stack[start]}, stack.tail() + block_size - start, room.data());
  while (!scan.done()) {
    scan.step();
    if (turn.ends_after(ArrayScan::step_cost)) co_await turn.pause;
  }
  BlockPolygon block(&stack[start], scan.ring());
  for (std::size_t i = 0; i < block.size(); ++i) {
    block.note(i);
    if (turn.ends_after(1)) co_await turn.pause;
  }

  const OldHull old(stack, block);
  std::array<Arc, 2>& kept = splice.kept.arcs;
  std::optional<Helper> helper;
  if (stack.tail() > 0) {
    const bool is_second_lid_hidden = old.is_lid_hidden(1);
    if (!is_second_lid_hidden && !old.is_lid_hidden(0)) co_return;
    if (turn.ends_after(2 * BlockPolygon::search_cost)) co_await turn.pause;

    helper = old.surviving_end();
    ShortList<ArcPiece, 12> pieces;
    if (!helper)
      for_each_path_piece(stack, [&](const ArcPiece& piece) { pieces.push_back(piece); });
    for (std::size_t lid = 0; lid < 4 && !helper && block.size() > 1; ++lid) {
      const std::size_t from = (block.oldest() + lid % 2 * (block.size() - 1)) % block.size();
      const Bearing outward{block.point(from), block.point(from + 1),
                            static_cast<Bearing::Ties>(lid / 2)};
      std::optional<ArcPiece> best;
      for (ArcPiece piece : pieces) {
        if (piece.facing != outward.facing()) continue;
        while (!piece.done()) {
          outward.step(piece);
          if (turn.ends_after(1)) co_await turn.pause;
        }
        if (!best || outward.prefers(piece.vertex().point, best->vertex().point)) best = piece;
      }
      // It is a vertex of the joint hull if it beats both ends of the lid, on the lid's line too.
      if (best && outward.prefers(best->vertex().point, outward.from) &&
          outward.prefers(best->vertex().point, outward.to)) {
        helper = Helper{best->cursor.arc(), best->cursor.first()};
      }
    }

    // The newest vertex ends both arcs; it has to be taken on the side whose lid may stay.
    if (helper && helper->at.position == old.arc(0).last.position) {
      const std::size_t k = is_second_lid_hidden ? 0 : 1;
      helper = Helper{k, old.arc(k).last};
    }
    for (std::size_t k = 0; k < 2 && helper; ++k) {
      // The search runs up arc k, unless the hidden edges start while still on the other arc.
      const bool turns_back = helper->arc != k && old.is_entry_hidden(k);
      const std::size_t on = turns_back ? 1 - k : k;
      StackTree::Cursor cursor =
          turns_back
              ? stack.cursor(on, old.arc(on).first, helper->at)
              : stack.cursor(k, helper->arc == k ? helper->at : old.arc(k).first, old.arc(k).last);
      while (!cursor.done()) {
        if (turn.ends_after(BlockPolygon::search_cost)) co_await turn.pause;
        old.is_hidden(on, cursor.from().point, cursor.to().point) == turns_back ? cursor.later()
                                                                                : cursor.earlier();
      }
      (turns_back ? kept[on].first : kept[on].last) = cursor.first();
      kept[k].exists = !turns_back;
    }
    if (!helper) kept[0].exists = kept[1].exists = false;
  }

  // Each arc goes on from the block's vertex that it meets first, up to the newest that shows.
  std::array<std::size_t, 2> entries{block.oldest(),
                                     (block.oldest() + block.size() - 1) % block.size()};
  for (std::size_t k = 0; k < 2 && helper; ++k) {
    const Point2 from = old.point(kept[k].exists ? kept[k].last : kept[1 - k].first);
    for (std::size_t i = 0; i < block.size(); ++i) {
      if (i != entries[k] && is_met_before(k, from, block.point(i), block.point(entries[k])))
        entries[k] = i;
      if (turn.ends_after(1)) co_await turn.pause;
    }
  }
  const std::size_t last = entries[1] + (entries[1] < entries[0] ? block.size() : 0);
  std::uint32_t newest = 0;
  for (std::size_t i = entries[0]; i <= last; ++i) {
    count_steps();
    splice.masks[block.offset(i) >= newest ? 0 : 1] |= bit(start + block.offset(i));
    newest = std::max(newest, block.offset(i));
    if (turn.ends_after(1)) co_await turn.pause;
  }
  splice.masks[1] |= bit(start + newest);
  place_ends(stack, block, start, splice);
}

}  // namespace

Merge Path::merge(Heading /*heading*/) { return merge_block; }

}  // namespace taut::detail
