// Searches for the point farthest in a direction.
#pragma once

#include <optional>

#include "search/piece.hpp"

namespace taut::detail {

/// The direction straight out to the right of a line, as it is for a counter-clockwise edge.
struct Bearing {
  enum class Ties { first, last };

  Point2 from, to;
  /// Which of two equally far points wins, in lexicographic order.
  Ties ties = Ties::first;

  static Bearing along(const Point2& direction) { return {{0, 0}, {-direction.y, direction.x}}; }

  /// Positive if the step from `a` to `b` goes farther out.
  [[nodiscard]] Sign rise(const Point2& a, const Point2& b) const {
    return cross_sign(from, to, b, a);
  }

  [[nodiscard]] bool prefers(const Point2& point, const Point2& other) const {
    const Sign gain = rise(other, point);
    if (gain != Sign::zero) return gain == Sign::positive;
    return ties == Ties::first ? precedes(point, other) : precedes(other, point);
  }

  /// Of the pieces that hold the farthest point.
  [[nodiscard]] Facing facing() const {
    return (from.x == to.x ? ties == Ties::first : from.x < to.x) ? Facing::lower : Facing::upper;
  }

  /// One move toward the farthest vertex of a piece that has this facing.
  template <class Cursor>
  void step(Piece<Cursor>& piece) const {
    prefers(piece.to().point, piece.from().point) ? piece.later() : piece.earlier();
  }

  template <class Cursor>
  [[nodiscard]] Piece<Cursor> search(Piece<Cursor> piece) const {
    while (!piece.done()) step(piece);
    return piece;
  }

  void offer(std::optional<Vertex>& best, const Vertex& vertex) const {
    if (!best || prefers(vertex.point, best->point)) best = vertex;
  }
};

/// None if the hull has no piece with the bearing's facing.
template <class Pieces>
std::optional<Vertex> farthest(const Pieces& hull, const Bearing& bearing) {
  std::optional<Vertex> best;
  hull.each([&](const auto& piece) {
    if (piece.facing == bearing.facing()) bearing.offer(best, bearing.search(piece).vertex());
  });
  return best;
}

}  // namespace taut::detail
