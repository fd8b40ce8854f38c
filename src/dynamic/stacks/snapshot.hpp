#pragma once

#include <span>

#include "dynamic/stacks/stack_tree.hpp"
#include "search/bearing.hpp"

namespace taut::detail {

/// A list of at most `Capacity` items that needs no allocation.
template <class T, std::size_t Capacity>
class ShortList {
 public:
  void push_back(const T& item) { items_[size_++] = item; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const T* begin() const { return items_.data(); }
  [[nodiscard]] const T* end() const { return items_.data() + size_; }
  const T& operator[](std::size_t i) const { return items_[i]; }

 private:
  std::array<T, Capacity> items_;
  std::size_t size_ = 0;
};

/// One or two stacks as a hull in pieces: the parts of their arcs, and the hulls of their tails,
/// which it works out and holds. That is why queries change nothing in the stacks.
struct Snapshot {
  Snapshot() = default;
  Snapshot(const Snapshot&) = delete;
  Snapshot& operator=(const Snapshot&) = delete;

  struct ArcOf {
    const StackTree* stack;
    ArcPiece piece;
  };

  ShortList<ArcOf, 24> arcs;
  ShortList<Piece<ArrayCursor>, 8> tails;

  /// Room for one chain or ring of a tail; there are four.
  Vertex* take_room() { return rooms_[rooms_taken_++].data(); }

  template <class Visit>
  void each(const Visit& visit) const {
    for (const ArcOf& arc : arcs) visit(arc.piece);
    for (const auto& piece : tails) visit(piece);
  }

  /// The canonical ring, in O(h + log n).
  [[nodiscard]] std::vector<Vertex> report() const;

 private:
  std::array<std::array<Vertex, 2 * block_size + 1>, 4> rooms_;
  std::size_t rooms_taken_ = 0;
};

/// Calls `visit` with the points from `first` to the top of the stack, a block at a time.
template <class Visit>
void for_each_from(const StackTree& stack, std::uint32_t first, const Visit& visit) {
  while (first < stack.size()) {
    const std::uint32_t end = std::min(stack.size(), (first / block_size + 1) * block_size);
    for (const Vertex& vertex : std::span(&stack[first], end - first)) visit(vertex);
    first = end;
  }
}

}  // namespace taut::detail
