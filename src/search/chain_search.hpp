// A caller's own binary search over one chain of a hull in pieces: the HullTreeRetrieval of Brewer,
// Brodal and Wang, "Dynamic convex hulls for simple paths", without joining the trees.
//
// The answer lies between two true vertices. A *probe* finds the true edge over some x in O(log n),
// and asks the caller about it. Once only one piece has vertices between the two, its own edges are
// true ones, and it is bisected directly. Pieces that lie side by side need O(1) probes; those that
// cross may need O(log n).
#pragma once

#include <functional>

#include "search/chain_queries.hpp"

namespace taut::detail {

using GoesRight = std::function<bool(const Vertex& left, const Vertex& right)>;

template <class Pieces>
class ChainSearch {
 public:
  /// The hull is not empty.
  ChainSearch(const Pieces& hull, Facing facing, const GoesRight& goes_right)
      : hull_(hull), facing_(facing), goes_right_(goes_right) {
    const auto ties = facing == Facing::lower ? Bearing::Ties::first : Bearing::Ties::last;
    low_ = require_vertex(farthest(hull, {{0, 1}, {0, 0}, ties}));
    high_ = require_vertex(farthest(hull, {{0, 0}, {0, 1}, ties}));
  }

  Vertex run() {
    std::size_t pieces = 0;
    each([&](const auto&) { ++pieces; });
    if (pieces > 1) narrow_to_one_piece();
    each([&](auto piece) {
      if (pieces == 1 || inner_x(piece)) bisect(piece);
    });
    if (is_open()) ask(low_, high_);
    return low_;
  }

  /// The chain's own pieces, which makes this a hull in pieces too.
  template <class Visit>
  void each(const Visit& visit) const {
    hull_.each([&](const auto& piece) {
      if (piece.facing == facing_) visit(piece);
    });
  }

 private:
  enum class Lean { left, right };

  [[nodiscard]] bool is_open() const { return low_.point.x < high_.point.x; }

  bool ask(const Vertex& left, const Vertex& right) {
    const bool goes_right = goes_right_(left, right);
    (goes_right ? low_ : high_) = goes_right ? right : left;
    return goes_right;
  }

  /// Of the edge that is just to one side of `x`. False if there is none in the range.
  bool probe(double x, Lean lean) {
    const bool is_lower = facing_ == Facing::lower;
    if (lean == Lean::right ? x < low_.point.x || x >= high_.point.x : !is_open()) return false;
    const Divider down{{x, 0}, {x, -1}, lean == Lean::right ? Side::right : Side::left};
    const std::optional<Edge> edge = exit_edge(*this, is_lower ? down : down.reversed());
    if (!edge) return false;
    const Vertex& left = is_lower ? edge->from : edge->to;
    const Vertex& right = is_lower ? edge->to : edge->from;
    // Only a path that crosses itself fails this.
    if (left.point.x < low_.point.x || right.point.x > high_.point.x) return false;
    ask(left, right);
    return true;
  }

  /// Bisects a piece by `goes_right(left, right)`.
  template <class Cursor, class Choose>
  Vertex descend(Piece<Cursor> piece, const Choose& goes_right) const {
    while (!piece.done()) {
      count_steps();
      const bool is_later = facing_ == Facing::lower ? goes_right(piece.from(), piece.to())
                                                     : !goes_right(piece.to(), piece.from());
      is_later ? piece.later() : piece.earlier();
    }
    return piece.vertex();
  }

  /// That of the first vertex strictly within the range that a bisection of the piece meets.
  template <class Cursor>
  [[nodiscard]] std::optional<double> inner_x(const Piece<Cursor>& piece) const {
    std::optional<double> found;
    const auto meet = [&](const Vertex& vertex) {
      const double x = vertex.point.x;
      if (!found && x > low_.point.x && x < high_.point.x) found = x;
    };
    meet(descend(piece, [&](const Vertex& left, const Vertex& right) {
      meet(left);
      meet(right);
      return left.point.x <= low_.point.x;
    }));
    return found;
  }

  void narrow_to_one_piece() {
    each([&](const auto& piece) {
      probe(descend(piece, [](const Vertex&, const Vertex&) { return true; }).point.x, Lean::right);
    });
    for (std::size_t probes = 2; probes > 1;) {
      probes = 0;
      each([&](const auto& piece) {
        if (const std::optional<double> x = inner_x(piece))
          probes += probe(*x, Lean::right) ? 1 : 0;
      });
    }
    // The range may still end in another piece's vertices.
    probe(low_.point.x, Lean::right);
    probe(high_.point.x, Lean::left);
  }

  template <class Cursor>
  void bisect(const Piece<Cursor>& piece) {
    descend(piece, [&](const Vertex& left, const Vertex& right) {
      return right.point.x <= low_.point.x || (left.point.x < high_.point.x && ask(left, right));
    });
  }

  const Pieces& hull_;
  Facing facing_;
  const GoesRight& goes_right_;
  Vertex low_{}, high_{};
};

}  // namespace taut::detail
