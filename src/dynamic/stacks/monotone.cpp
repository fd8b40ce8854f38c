#include "dynamic/stacks/monotone.hpp"

#include "search/tangent_search.hpp"

namespace taut::detail {
namespace {

/// Whether a chain in the order of its stack runs clockwise.
bool is_reversed(Heading heading, Facing facing) {
  return (heading == Heading::rightward) == (facing == Facing::upper);
}

Side turn_along(Heading heading, Facing facing) {
  return is_reversed(heading, facing) ? Side::right : Side::left;
}

/// The chain of one block, a few steps at a time. Each step pushes or pops one point.
class BlockScan {
 public:
  BlockScan(const Vertex* points, Heading heading, Facing facing)
      : points_(points), facing_(facing), turn_(turn_along(heading, facing)) {}

  [[nodiscard]] bool done() const { return next_ == block_size; }
  [[nodiscard]] std::uint64_t mask() const { return mask_; }

  void advance(int steps) {
    // In locals, since the stores to the chain could otherwise be to anything.
    std::uint32_t next = next_;
    std::uint32_t size = size_;
    std::uint64_t mask = mask_;
    for (; steps > 0 && next < block_size; --steps) {
      const Point2& point = points_[next].point;
      const Point2& top = points_[chain_[size]].point;
      bool pops = false;
      if (size > 0 && top.x == point.x) [[unlikely]] {
        pops = outdoes(point, top, facing_);
        if (!pops) {
          ++next;
          continue;
        }
      } else if (size >= 2) {
        pops = side(points_[chain_[size - 1]].point, top, point) != turn_;
      }
      // Pushes and pops come at random, so neither is a branch.
      chain_[size + 1] = static_cast<std::uint8_t>(next);
      mask ^= bit(chain_[size + 1 - static_cast<std::uint32_t>(pops)]);
      size += 1 - 2 * static_cast<std::uint32_t>(pops);
      next += 1 - static_cast<std::uint32_t>(pops);
    }
    next_ = next;
    size_ = size;
    mask_ = mask;
  }

 private:
  const Vertex* points_;
  Facing facing_;
  Side turn_;
  /// From index 1.
  std::array<std::uint8_t, block_size + 2> chain_{};
  std::uint32_t size_ = 0, next_ = 0;
  std::uint64_t mask_ = 0;
};

using Search = TangentSearch<ArcPiece, ArcPiece>;

/// Keeps the arc up to the tangent, and the block's chain from it on.
void cut_at(const ArcPiece& old, const ArcPiece& fresh, Arc& arc, std::uint64_t& mask) {
  arc.last = old.cursor.first();
  mask &= ~(bit(fresh.cursor.first().position) - 1);
  if (old.vertex().point.x != fresh.vertex().point.x) return;
  // One of the two chains is a single point, straight above or below the other's end.
  if (outdoes(fresh.vertex().point, old.vertex().point, old.facing)) {
    arc.exists = false;
  } else {
    mask = 0;
  }
}

// The two scans take at most 128 steps each, in 16 turns together. A tangent search takes at most
// 24 steps through the links and 6 through each of two blocks. Each is charged its predicates and
// the two nodes that it may touch, so the two searches take 44 turns, and 61 in all are enough.
Job merge_block(const StackTree& stack, Splice& splice, Heading heading) {
  constexpr int quota = 18;
  splice.kept = stack.merged();
  for (std::size_t k = 0; k < 2; ++k) {
    BlockScan scan(&stack[stack.tail()], heading, both_facings[k]);
    while (!scan.done()) {
      scan.advance(quota);
      co_await std::suspend_always();
    }
    splice.masks[k] = scan.mask();
  }
  Turn<quota> turn;
  for (std::size_t k = 0; k < 2; ++k) {
    Arc& arc = splice.kept.arcs[k];
    if (!arc.exists) continue;
    const Facing facing = both_facings[k];
    const bool reversed = is_reversed(heading, facing);
    const ArcPiece old{stack.cursor(k, arc.first, arc.last), facing, reversed};
    const ArcPiece fresh{{stack, stack.tail(), splice.masks[k]}, facing, reversed};
    Search search =
        tangent_across(reversed ? fresh : old, reversed ? old : fresh, stack[stack.tail()].point.x);
    while (!search.done()) {
      search.step();
      if (turn.ends_after(Search::step_cost + 2)) co_await turn.pause;
    }
    cut_at(reversed ? search.b : search.a, reversed ? search.a : search.b, arc, splice.masks[k]);
  }
}

}  // namespace

Merge Monotone::merge(Heading heading) {
  if (heading == Heading::rightward) {
    return [](const StackTree& stack, Splice& splice) {
      return merge_block(stack, splice, Heading::rightward);
    };
  }
  return [](const StackTree& stack, Splice& splice) {
    return merge_block(stack, splice, Heading::leftward);
  };
}

void Monotone::add_arcs(const StackTree& stack, Heading heading, Snapshot& snapshot) {
  for (std::size_t k = 0; k < 2 && stack.tail() > 0; ++k) {
    const Arc& arc = stack.merged().arcs[k];
    const Facing facing = both_facings[k];
    snapshot.arcs.push_back(
        {&stack, {stack.cursor(k, arc.first, arc.last), facing, is_reversed(heading, facing)}});
  }
}

void Monotone::add_tail(const StackTree& stack, Heading heading, Snapshot& snapshot) {
  for (const Facing facing : both_facings)
    add_chain(stack, stack.tail(), heading, facing, snapshot);
}

void Monotone::add_chain(const StackTree& stack, std::uint32_t first, Heading heading,
                         Facing facing, Snapshot& snapshot) {
  Vertex* const chain = snapshot.take_room();
  std::size_t size = 0;
  for_each_from(stack, first, [&](const Vertex& vertex) {
    size = extend_facing(chain, size, vertex, facing, turn_along(heading, facing));
  });
  if (size > 0)
    snapshot.tails.push_back({{{chain}, 0, size - 1}, facing, is_reversed(heading, facing)});
}

}  // namespace taut::detail
