// The one abstraction that every planar search runs on: a convex chain that can be bisected.
//
// A *cursor* stands for a range of a chain's vertices. Until it is `done()` it offers one edge of
// that range, `from()` to `to()`; `earlier()` keeps the vertices up to `from()`, and `later()`
// those from `to()` on. When done, `vertex()` is the one that is left. O(log n) moves always get
// there. Arrays, runs of blocks and two kinds of tree each have one.
//
// A *hull in pieces* has `each(visit)`, which calls `visit` with O(1) `Piece`s. Together the lower
// pieces hold every vertex of the lower hull, and the upper pieces every vertex of the upper one.
// They may overlap, cross, and hold other points of the hull besides.
#pragma once

#include <vector>

#include "base/site.hpp"
#include "exact/predicates.hpp"
#include "search/scan.hpp"
#include "taut/vertex.hpp"

namespace taut::detail {

enum class Facing { lower, upper };

inline constexpr std::array both_facings{Facing::lower, Facing::upper};

/// The way that a chain with this facing turns, if followed from left to right.
inline Side turn_of(Facing facing) { return facing == Facing::lower ? Side::left : Side::right; }

/// A strictly convex, lexicographically monotone chain, presented counter-clockwise.
template <class Cursor>
struct Piece {
  Cursor cursor;
  Facing facing;
  /// Whether the cursor's own order is clockwise.
  bool reversed;

  [[nodiscard]] bool done() const { return cursor.done(); }
  [[nodiscard]] Vertex vertex() const { return cursor.vertex(); }
  [[nodiscard]] decltype(auto) from() const { return reversed ? cursor.to() : cursor.from(); }
  [[nodiscard]] decltype(auto) to() const { return reversed ? cursor.from() : cursor.to(); }
  void earlier() { reversed ? cursor.later() : cursor.earlier(); }
  void later() { reversed ? cursor.earlier() : cursor.later(); }
};

/// A piece whose cursor runs from left to right.
template <class Cursor>
Piece<Cursor> rightward_piece(const Cursor& cursor, Facing facing) {
  return {cursor, facing, facing == Facing::upper};
}

/// Over `at(first)` to `at(last)`.
template <class At>
struct IndexCursor {
  At at;
  std::size_t first, last;

  [[nodiscard]] bool done() const { return first == last; }
  [[nodiscard]] Vertex vertex() const { return at(first); }
  [[nodiscard]] Vertex from() const { return at((first + last) / 2); }
  [[nodiscard]] Vertex to() const { return at((first + last) / 2 + 1); }
  void earlier() { last = (first + last) / 2; }
  void later() { first = (first + last) / 2 + 1; }
};

struct InArray {
  const Vertex* vertices;
  Vertex operator()(std::size_t i) const { return vertices[i]; }
};

using ArrayCursor = IndexCursor<InArray>;

/// Appends all the vertices of a cursor, in its order. The recursion is as deep as a search is
/// long.
template <class Cursor>
void collect(Cursor cursor, std::vector<Vertex>& out) {
  for (; !cursor.done(); cursor.later()) {
    Cursor before = cursor;
    before.earlier();
    collect(before, out);
  }
  count_steps();
  out.push_back(cursor.vertex());
}

/// Whether `point` is farther out than `other`, which has the same x.
inline bool outdoes(const Point2& point, const Point2& other, Facing facing) {
  return facing == Facing::lower ? point.y < other.y : point.y > other.y;
}

/// Adds `next` to the chain of `size` items at `chain`, and returns the new size. Along the items x
/// never turns back, but y may come in any order where x is equal: the chain has one point for each
/// x. `turn` is `turn_of(facing)` if they go rightward, and the opposite if leftward.
template <class Item>
std::size_t extend_facing(Item* chain, std::size_t size, const Item& next, Facing facing,
                          Side turn) {
  if (size > 0 && chain[size - 1].point.x == next.point.x) {
    if (!outdoes(next.point, chain[size - 1].point, facing)) return size;
    --size;
  }
  return push_convex(chain, size, next, turn);
}

/// Reduces items that go rightward to their chain.
template <class Item>
void keep_chain(std::vector<Item>& items, Facing facing) {
  std::size_t size = 0;
  for (const Item& item : items)
    size = extend_facing(items.data(), size, item, facing, turn_of(facing));
  items.resize(size);
}

inline constexpr auto by_x = [](const auto& a, const auto& b) { return a.point.x < b.point.x; };

/// The canonical ring of two chains that go rightward.
inline std::vector<Vertex> close_ring(std::vector<Vertex> lower, const std::vector<Vertex>& upper) {
  for (auto vertex = upper.rbegin(); vertex != upper.rend(); ++vertex) {
    if (vertex->point != lower.back().point && vertex->point != lower[0].point)
      lower.push_back(*vertex);
  }
  return lower;
}

}  // namespace taut::detail
