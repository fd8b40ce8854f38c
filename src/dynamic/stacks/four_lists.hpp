// One chain of a stack hull (Brewer, Brodal and Wang, "Dynamic convex hulls for simple paths",
// section 2.4), after Sundar's priority queue with attrition. From left to right:
//
//   A1  a prefix of the true chain;
//   A2  what was left of an earlier A1; with A1 it is convex;
//   A3  convex with A1 too;
//   A4  the latest points, not looked at yet.
//
// They hold every vertex, and |A1| >= |A3| + 2 |A4|, so that all but A2 are O(h). A1 and A2 lie end
// to end in one array, A3 in another, and A4 is the top of the stack itself. A straight turn counts
// as a wrong one. A point that is no farther out than an earlier one of the same x is passed over.
#pragma once

#include "dynamic/stacks/stack_tree.hpp"

namespace taut::detail {

/// Where the lists lie.
struct ListBounds {
  std::uint32_t a1_end, a2_end, a3_begin, a3_end, a4_begin;
};

/// The points, and with each the room that both chains' lists need for one more.
struct Ledger {
  struct Write {
    /// Twice the slot plus the array, or `unused`.
    std::uint32_t where;
    std::uint32_t old;
  };
  static constexpr std::uint32_t unused = UINT32_MAX;

  struct Record {
    /// A slot of each array; they hold positions in the stack.
    std::array<std::uint32_t, 2> slots;
    /// To undo the point's push.
    ListBounds before;
    std::array<Write, 2> writes;
  };

  StackTree points;
  /// By facing. The page size is odd so that this and the stack seldom grow in the same push.
  PagedArray<std::array<Record, 2>, 45> records;
  static_assert(decltype(records)::capacity >= most_stacked);
};

class FourLists {
 public:
  /// Gives the points of A1 and A2, or of A3.
  struct At {
    const Ledger* ledger;
    Facing facing;
    std::size_t array;
    const Vertex& operator()(std::size_t i) const {
      return ledger->points[ledger->records[i][static_cast<std::size_t>(facing)].slots[array]];
    }
  };
  static constexpr std::size_t a12 = 0, a3 = 1;

  explicit FourLists(Facing facing) : facing_(facing) {}

  [[nodiscard]] Facing facing() const { return facing_; }
  [[nodiscard]] const ListBounds& bounds() const { return bounds_; }
  [[nodiscard]] At at(const Ledger& ledger, std::size_t array) const {
    return {&ledger, facing_, array};
  }

  /// Takes in the top point, which has a record: the paper's Algorithm 1.
  void push(Ledger& ledger);

  /// Undoes the push of the top point.
  void pop(Ledger& ledger);

 private:
  using Write = Ledger::Write;

  /// The paper's Algorithm 2. It raises |A1| - |A3| - 2 |A4|, unless A3 and A4 are empty.
  void bias(Ledger& ledger, Write& write);
  void scan_a4(Ledger& ledger, Write& write);
  void settle_a3(Ledger& ledger, Write& write);

  Ledger::Record& record(Ledger& ledger, std::uint32_t i) const {
    return ledger.records[i][static_cast<std::size_t>(facing_)];
  }

  void store(Ledger& ledger, std::size_t array, std::uint32_t slot, std::uint32_t position,
             Write& write) const {
    write = {static_cast<std::uint32_t>(2 * slot + array),
             std::exchange(record(ledger, slot).slots[array], position)};
  }

  [[nodiscard]] bool is_convex(const Vertex& a, const Vertex& b, const Vertex& c) const {
    return side(a.point, b.point, c.point) == turn_of(facing_);
  }
  [[nodiscard]] bool is_covered(const Vertex& vertex, const Vertex& by) const {
    return vertex.point.x == by.point.x && !outdoes(vertex.point, by.point, facing_);
  }

  Facing facing_;
  ListBounds bounds_{};
};

}  // namespace taut::detail
