// The planar queries, written once for any hull in pieces. Each is O(log n).
#pragma once

#include "base/checks/arguments.hpp"
#include "search/bearing.hpp"
#include "search/tangent_search.hpp"
#include "search/witnesses.hpp"
#include "taut/error.hpp"

namespace taut::detail {

inline Bearing checked_bearing(const Point2& direction) {
  require_direction(direction);
  return Bearing::along(direction);
}

inline Vertex require_vertex(const std::optional<Vertex>& vertex) {
  if (!vertex) refuse_empty("extreme point");
  return *vertex;
}

template <class Pieces>
Vertex extreme(const Pieces& hull, const Point2& direction) {
  return require_vertex(farthest(hull, checked_bearing(direction)));
}

/// Bisects by `goes_later(from, to)`, and adds the vertex found with its two neighbours.
template <class Cursor, class GoesLater>
void add_neighbourhood(Piece<Cursor> piece, const GoesLater& goes_later, Witnesses& witnesses) {
  std::optional<Vertex> before;
  std::optional<Vertex> after;
  while (!piece.done()) {
    const Vertex from = piece.from();
    const Vertex to = piece.to();
    if (goes_later(from.point, to.point)) {
      before = from;
      piece.later();
    } else {
      after = to;
      piece.earlier();
    }
  }
  witnesses.add(piece.vertex());
  if (before) witnesses.add(*before);
  if (after) witnesses.add(*after);
}

/// For each piece, the tangents from q to its parts on either side of q. If q sees no edge of a
/// part, that is the vertex nearest to q's x.
template <class Pieces>
Witnesses witnesses_for(const Pieces& hull, const Point2& q) {
  require_finite(q, "the query point");
  Witnesses witnesses;
  hull.each([&](const auto& piece) {
    const auto is_ahead = [&](const Point2& a, const Point2& b) {
      return piece.facing == Facing::lower ? a.x > b.x : a.x < b.x;
    };
    add_neighbourhood(
        piece,
        [&](auto& from, auto& to) { return is_ahead(q, to) && side(from, to, q) != Side::right; },
        witnesses);
    add_neighbourhood(
        piece,
        [&](auto& from, auto& to) {
          return !is_ahead(from, q) || side(from, to, q) == Side::right;
        },
        witnesses);
  });
  return witnesses;
}

template <class Pieces>
Location locate(const Pieces& hull, const Point2& q) {
  return witnesses_for(hull, q).locate(q);
}

template <class Pieces>
std::optional<std::array<Vertex, 2>> tangents(const Pieces& hull, const Point2& q) {
  return witnesses_for(hull, q).tangents(q);
}

/// A line, nudged to one side so that no point is on it.
struct Divider {
  Point2 p, q;
  /// Where the points on the true line go.
  Side on;

  [[nodiscard]] Side side_of(const Point2& point) const {
    const Side where = side(p, q, point);
    return where == Side::on ? on : where;
  }

  /// It parts the points in the same way.
  [[nodiscard]] Divider reversed() const {
    return {q, p, on == Side::left ? Side::right : Side::left};
  }
};

/// The part of a piece that faces the way a line runs, and lies on one side of it.
template <class Cursor>
class Flank {
 public:
  Flank(const Piece<Cursor>& piece, const Divider& line, Side which)
      : piece_(piece), line_(line), which_(which) {
    settle();
  }

  [[nodiscard]] bool exists() const { return !done() || line_.side_of(vertex().point) == which_; }

  [[nodiscard]] bool done() const { return piece_.done(); }
  [[nodiscard]] Vertex vertex() const { return piece_.vertex(); }
  [[nodiscard]] Vertex from() const { return piece_.from(); }
  [[nodiscard]] Vertex to() const { return piece_.to(); }
  void earlier() {
    piece_.earlier();
    settle();
  }
  void later() {
    piece_.later();
    settle();
  }

 private:
  /// Passes over edges that are not part of the flank.
  void settle() {
    while (!done()) {
      bool is_too_early = which_ == Side::left;
      if (cross_sign(line_.p, line_.q, from().point, to().point) != Sign::positive) {
        is_too_early = precedes(line_.p, line_.q) == (piece_.facing == Facing::lower);
      } else if (line_.side_of((which_ == Side::left ? from() : to()).point) == which_) {
        return;
      }
      is_too_early ? piece_.later() : piece_.earlier();
    }
  }

  Piece<Cursor> piece_;
  Divider line_;
  Side which_;
};

/// The edge by which a line leaves the hull is not decomposable: it may join two pieces. But it is
/// the common tangent of some flank on the right and some on the left (Lemma 10 of Brewer, Brodal
/// and Wang), so this adds the ends of them all.
template <class Pieces>
void add_exits(const Pieces& hull, const Divider& line, Witnesses& witnesses) {
  hull.each([&](const auto& first) {
    const Flank right(first, line, Side::right);
    if (!right.exists()) return;
    hull.each([&](const auto& second) {
      const Flank left(second, line, Side::left);
      if (!left.exists()) return;
      TangentSearch<std::decay_t<decltype(right)>, std::decay_t<decltype(left)>> search{
          right, left, line.p, line.q};
      search.finish();
      witnesses.add(search.a.vertex());
      witnesses.add(search.b.vertex());
    });
  });
}

/// None unless the hull has points on both sides.
template <class Pieces>
std::optional<Edge> exit_edge(const Pieces& hull, const Divider& line) {
  Witnesses witnesses;
  add_exits(hull, line, witnesses);
  const std::vector<Vertex>& ring = witnesses.ring();
  for (std::size_t to = 0, from = ring.size() - 1; to < ring.size(); from = to++) {
    if (line.side_of(ring[from].point) == Side::right && line.side_of(ring[to].point) == Side::left)
      return Edge{ring[from], ring[to]};
  }
  return std::nullopt;
}

template <class Pieces>
std::optional<std::array<Edge, 2>> bridges(const Pieces& hull, const Point2& a, const Point2& b) {
  require_finite(a, "the line's first point");
  require_finite(b, "the line's second point");
  if (a == b) throw InvalidInput("the line's two points are equal; give two that differ");
  Witnesses witnesses;
  bool has_left = false;
  for (const auto ties : {Bearing::Ties::first, Bearing::Ties::last}) {
    for (const Bearing& outward : {Bearing{a, b, ties}, Bearing{b, a, ties}}) {
      const std::optional<Vertex> vertex = farthest(hull, outward);
      if (!vertex) return std::nullopt;
      witnesses.add(*vertex);
      has_left |= side(a, b, vertex->point) == Side::left;
    }
  }
  const Divider line{a, b, has_left ? Side::right : Side::left};
  add_exits(hull, line, witnesses);
  add_exits(hull, line.reversed(), witnesses);
  return witnesses.bridges(a, b);
}

}  // namespace taut::detail
