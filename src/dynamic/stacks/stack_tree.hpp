// A stack of points that keeps their hull, with O(1) worst-case push and pop. It plays the part of
// the stack tree of Brewer, Brodal and Wang, "Dynamic convex hulls for simple paths", section 2.1.
//
// Points lie in blocks of 64. When a block fills, a delayed merge finds its hull and the tangents
// to the hull of the earlier blocks; each of the next pushes runs a fixed number of its steps, so
// it is complete before another block fills. The points not merged yet, under 128, are the tail.
//
// The merged hull is two arcs, along which positions ascend. Within a block an arc is a mask of the
// block's points; from one block to the next it is a link, and the links are in one array. That is
// a search tree of two levels. A merge shortens an arc and adds one link, so it overwrites one
// entry of the array, and a pop that breaks into a merged block undoes the merge by putting that
// entry back. An unfinished merge has changed nothing, and is simply dropped.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>

#include "dynamic/parts/box.hpp"
#include "dynamic/parts/job.hpp"
#include "dynamic/parts/paged_array.hpp"
#include "search/piece.hpp"
#include "system/prefetch.hpp"

namespace taut::detail {

inline constexpr std::uint32_t block_size = 64;

/// The pages' directories set this limit.
inline constexpr std::size_t most_stacked = std::size_t{1} << 30;

inline std::uint64_t bit(std::uint32_t position) {
  return std::uint64_t{1} << position % block_size;
}
inline std::uint32_t lowest_bit(std::uint64_t mask) { return std::countr_zero(mask); }
inline std::uint32_t highest_bit(std::uint64_t mask) { return 63 - std::countl_zero(mask); }

/// A vertex of an arc: the slot of the first link after it, and its position in the stack.
struct Locator {
  std::uint32_t slot, position;
};

struct Arc {
  Locator first, last;
  bool exists;
};

/// The hull of the merged blocks.
struct Merged {
  std::array<Arc, 2> arcs;
  /// For a path only: its lexicographically first and last points, and for each arc that has them,
  /// where they are, as an arc of one vertex.
  std::array<Point2, 2> ends;
  std::array<std::array<Arc, 2>, 2> ends_on_arc;
};

/// What a merge finds: the parts of the arcs that stay, and the block's points that continue them.
struct Splice {
  Merged kept;
  std::array<std::uint64_t, 2> masks;
};

class StackTree;

/// Starts the merge of the stack's first unmerged block, which is full.
using Merge = Job (*)(const StackTree&, Splice&);

class StackTree {
 public:
  class Cursor;

  explicit StackTree(Merge merge) : merge_(merge) {}
  /// A merge in progress refers to its stack, so a stack never moves, and a copy merges afresh.
  StackTree(const StackTree& other);
  StackTree& operator=(const StackTree&) = delete;

  [[nodiscard]] std::uint32_t size() const { return size_; }
  const Vertex& operator[](std::uint32_t position) const {
    return blocks_[position / block_size].points[position % block_size];
  }

  /// It holds the points of the block that has `position`, and any that were popped from it.
  [[nodiscard]] const Box2& box_at(std::uint32_t position) const {
    return blocks_[position / block_size].box;
  }

  /// If it throws, nothing has changed.
  void push(const Vertex& vertex);
  void pop();

  /// Empties the stack in O(1), and keeps its pages.
  void clear();

  /// Frees a page or two, if there is much more room than for `size` points, which is `size()` or
  /// more.
  void trim(std::size_t size) {
    blocks_.trim(size / block_size + 2);
    links_.trim(size / block_size + 1);
  }

  /// The first position that `merged()` does not cover.
  [[nodiscard]] std::uint32_t tail() const { return tail_; }
  /// For an `event`.
  [[nodiscard]] std::array<std::uint32_t, 2> extent() const { return {size_, tail_}; }
  [[nodiscard]] const Merged& merged() const { return merged_; }

  /// Over the vertices of arc `k` from `first` to `last`.
  [[nodiscard]] Cursor cursor(std::size_t k, Locator first, Locator last) const;

  /// The neighbours on arc `k` of a vertex that is not its last, or not its first.
  [[nodiscard]] Locator next(std::size_t k, Locator at) const;
  [[nodiscard]] Locator previous(std::size_t k, Locator at) const;

  /// A vertex of arc `k` from which on lie all those at `position` or later, and at most two blocks
  /// more than `tail() - position` in all.
  [[nodiscard]] Locator reach_back(std::size_t k, std::uint32_t position) const;

 private:
  /// It has its own copy of its ends, so that a search touches one cache line for each.
  struct Link {
    Vertex from, to;
    std::uint32_t from_position, to_position;
  };

  struct Block {
    std::array<Vertex, block_size> points;
    std::array<std::uint64_t, 2> masks;
    Box2 box;
    /// To undo the block's merge.
    Merged before;
    std::array<Link, 2> overwritten;
  };

  void commit();
  void undo();

  Merge merge_;
  PagedArray<Block, 2> blocks_;
  /// Arc k's links, by slot. The page size is odd so that the two arrays seldom grow in one push.
  PagedArray<std::array<Link, 2>, 31> links_;
  std::uint32_t size_ = 0, tail_ = 0;
  Merged merged_{};
  Splice splice_{};
  Job job_;
};

/// Bisects the links while there are any between its ends, and then the one block that is left.
class StackTree::Cursor {
 public:
  Cursor() = default;
  Cursor(const StackTree& stack, std::size_t k, Locator first, Locator last)
      : stack_(&stack), k_(k), first_(first), last_(last) {
    aim();
  }

  /// Over the points of one block that `mask` picks, whether or not the block is merged.
  Cursor(const StackTree& stack, std::uint32_t block_start, std::uint64_t mask)
      : first_{0, block_start + lowest_bit(mask)},
        last_{0, block_start + highest_bit(mask)},
        points_(&stack[block_start]),
        mask_(mask) {
    aim();
  }

  [[nodiscard]] bool done() const { return first_.position == last_.position; }
  [[nodiscard]] const Vertex& vertex() const { return *from_; }
  [[nodiscard]] const Vertex& from() const { return *from_; }
  [[nodiscard]] const Vertex& to() const { return *to_; }
  void earlier() {
    last_ = before_;
    aim();
  }
  void later() {
    first_ = after_;
    aim();
  }

  /// Offers the first edge of an arc's range next, rather than the middle one.
  void aim_at_first() {
    before_ = first_;
    after_ = stack_->next(k_, first_);
    from_ = &(*stack_)[before_.position];
    to_ = &(*stack_)[after_.position];
  }

  [[nodiscard]] std::size_t arc() const { return k_; }
  [[nodiscard]] Locator first() const { return first_; }
  [[nodiscard]] Locator last() const { return last_; }

 private:
  void aim() {
    if (first_.slot < last_.slot) {
      const std::uint32_t slot = (first_.slot + last_.slot) / 2;
      const Link& link = stack_->links_[slot][k_];
      if (last_.slot - first_.slot > 2) {  // whichever way the search goes, its next link is coming
        prefetch(&stack_->links_[(first_.slot + slot) / 2][k_]);
        prefetch(&stack_->links_[(slot + 1 + last_.slot) / 2][k_]);
      }
      from_ = &link.from;
      to_ = &link.to;
      before_ = {slot, link.from_position};
      after_ = {slot + 1, link.to_position};
      return;
    }
    if (points_ == nullptr) {
      const Block& block = stack_->blocks_[first_.position / block_size];
      points_ = block.points.data();
      mask_ = block.masks[k_];
      // One wait for memory, rather than one for each probe.
      const auto* const end =
          reinterpret_cast<const char*>(points_ + last_.position % block_size + 1);
      for (const auto* line = reinterpret_cast<const char*>(points_ + first_.position % block_size);
           line < end; line += 64) {
        prefetch(line);
      }
    }
    from_ = points_ + first_.position % block_size;
    if (done()) return;
    const std::uint32_t middle = (first_.position + last_.position + 1) / 2;
    const std::uint32_t start = middle - middle % block_size;
    const std::uint32_t below = highest_bit(mask_ & (bit(middle) - 1));
    const std::uint32_t above = lowest_bit(mask_ & ~(bit(middle) - 1));
    from_ = points_ + below;
    to_ = points_ + above;
    before_ = {first_.slot, start + below};
    after_ = {first_.slot, start + above};
  }

  const StackTree* stack_ = nullptr;
  std::size_t k_ = 0;
  Locator first_{}, last_{};
  /// Once the range is within one block.
  const Vertex* points_ = nullptr;
  std::uint64_t mask_ = 0;
  /// The edge on offer.
  const Vertex* from_ = nullptr;
  const Vertex* to_ = nullptr;
  Locator before_{}, after_{};
};

inline StackTree::Cursor StackTree::cursor(std::size_t k, Locator first, Locator last) const {
  return {*this, k, first, last};
}

using ArcPiece = Piece<StackTree::Cursor>;

}  // namespace taut::detail
