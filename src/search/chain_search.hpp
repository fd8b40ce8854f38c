// A caller's own binary search over one chain of a hull in pieces: the HullTreeRetrieval of Brewer,
// Brodal and Wang, "Dynamic convex hulls for simple paths", without joining the trees.
//
// The answer lies between two true vertices. A *probe* finds the true edge over some x in O(log n),
// and asks the caller about it. Once the true edges between the two all belong to one piece, that
// is bisected directly. Pieces that lie side by side need O(1) probes; those that cross at will may
// need O(log n).
//
// On a simple path, all is true between two true vertices of one piece, but for its end edges. The
// short pieces, which are in arrays, are used up in O(log log n) probes, and then only a *seam* can
// be in the way: an edge that joins the two long hulls, which have two such edges. Finding one
// takes O(log^2 n), so it is remembered.
#pragma once

#include <functional>

#include "search/chain_queries.hpp"
#include "search/known_seams.hpp"

namespace taut::detail {

using GoesRight = std::function<bool(const Vertex& left, const Vertex& right)>;

template <class Pieces>
class ChainSearch {
 public:
  /// The hull is not empty. `seams` is given just if it is that of a simple path.
  ChainSearch(const Pieces& hull, Facing facing, const GoesRight& goes_right,
              KnownSeams* seams = nullptr)
      : hull_(hull), facing_(facing), goes_right_(goes_right), seams_(seams) {
    const auto ties = facing == Facing::lower ? Bearing::Ties::first : Bearing::Ties::last;
    low_ = require_vertex(farthest(hull, {{0, 1}, {0, 0}, ties}));
    high_ = require_vertex(farthest(hull, {{0, 0}, {0, 1}, ties}));
  }

  Vertex run() {
    std::size_t pieces = 0;
    each([&](const auto&) { ++pieces; });
    if (pieces > 1 && seams_ != nullptr && run_along_path()) return low_;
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
    if (x < low_.point.x || x > high_.point.x) return false;
    if (x == (lean == Lean::right ? high_ : low_).point.x) return false;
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

  template <class Cursor>
  [[nodiscard]] bool has_vertex(const Piece<Cursor>& piece, const Vertex& vertex) const {
    const auto is_early = [&](const Vertex& left, const Vertex&) {
      return left.point.x < vertex.point.x;
    };
    return descend(piece, is_early).point == vertex.point;
  }

  template <class Cursor>
  [[nodiscard]] double end_x(const Piece<Cursor>& piece, Lean which) const {
    return descend(piece, [&](const Vertex&, const Vertex&) { return which == Lean::right; })
        .point.x;
  }

  /// Halves what the piece has within the range. False if that is nothing.
  template <class Cursor>
  bool probe_within(const Piece<Cursor>& piece) {
    const std::optional<double> x = inner_x(piece);
    return x && probe(*x, Lean::right);
  }

  /// The range may end in vertices of pieces that have none within it.
  void probe_range_ends() {
    probe(low_.point.x, Lean::right);
    probe(high_.point.x, Lean::left);
  }

  void narrow_to_one_piece() {
    each([&](const auto& piece) { probe(end_x(piece, Lean::right), Lean::right); });
    for (std::size_t probes = 2; probes > 1;) {
      probes = 0;
      each([&](const auto& piece) { probes += probe_within(piece) ? 1 : 0; });
    }
    probe_range_ends();
  }

  /// On a simple path: bisects a piece that has both ends of the range, if there is one.
  bool finish_on_one_piece() {
    each([&](const auto& piece) {
      if (is_open() && has_vertex(piece, low_) && has_vertex(piece, high_)) bisect(piece);
    });
    return !is_open();
  }

  /// False only if the path crosses itself.
  bool run_along_path() {
    each([&](const auto& piece) {
      probe(end_x(piece, Lean::left), Lean::right);
      probe(end_x(piece, Lean::right), Lean::left);
    });
    seams_->each([&](double x) { probe(x, Lean::right); });
    if (finish_on_one_piece()) return true;
    each([&]<class Cursor>(const Piece<Cursor>& piece) {
      while (std::is_same_v<Cursor, ArrayCursor> && probe_within(piece)) {
      }
    });
    probe_range_ends();
    for (int seam = 0; seam < 2 && !finish_on_one_piece(); ++seam) {
      const double x = find_seam();
      seams_->add(x);
      probe(x, Lean::right);
    }
    return finish_on_one_piece();
  }

  /// Where the chain leaves the piece on which the range begins. The caller is asked nothing.
  [[nodiscard]] double find_seam() const {
    double x = low_.point.x;
    each([&](const auto& piece) {
      if (!has_vertex(piece, low_)) return;
      const GoesRight stays = [&](const Vertex&, const Vertex& right) {
        return has_vertex(piece, right);
      };
      ChainSearch inner(hull_, facing_, stays);
      inner.low_ = low_;
      inner.high_ = high_;
      x = std::max(x, inner.run().point.x);
    });
    return x;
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
  KnownSeams* seams_;
  Vertex low_{}, high_{};
};

}  // namespace taut::detail
