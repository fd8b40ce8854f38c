// Given a line between two hulls, an outer tangent is the edge by which that line leaves their
// joint hull. An inner one is found by bisecting the two sides that face opposite ways along it.
#include "taut/tangents.hpp"

#include "search/ring_pieces.hpp"
#include "shape/pairs/parting_line.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;

namespace {

struct BothRings {
  const Hull2& a;
  const Hull2& b;

  template <class Visit>
  void each(const Visit& visit) const {
    RingPieces(a).each(visit);
    RingPieces(b).each(visit);
  }
};

/// A flank, followed toward the line between the hulls.
template <class Cursor>
struct Approach {
  Flank<Cursor> flank;
  bool is_clockwise;

  [[nodiscard]] bool done() const { return flank.done(); }
  [[nodiscard]] Point2 from() const {
    return (done() ? flank.vertex() : is_clockwise ? flank.to() : flank.from()).point;
  }
  [[nodiscard]] Point2 to() const { return (is_clockwise ? flank.from() : flank.to()).point; }
  void nearer() { is_clockwise ? flank.earlier() : flank.later(); }
  void farther() { is_clockwise ? flank.later() : flank.earlier(); }
};

/// Each flank has its hull on the side that is not `outside`. They face opposite ways.
template <class Cursor>
std::array<Vertex, 2> crossing_tangent(Approach<Cursor> a, Approach<Cursor> b, Side outside) {
  const auto is_passed = [&](const Approach<Cursor>& own, const Approach<Cursor>& other) {
    return !own.done() && side(own.from(), own.to(), other.from()) != outside;
  };
  while (!a.done() || !b.done()) {
    if (is_passed(a, b)) {
      a.nearer();
    } else if (is_passed(b, a)) {
      b.nearer();
    } else if (a.done() || b.done()) {
      (a.done() ? b : a).farther();
    } else {
      // The edges' lines cross behind one of them, so its line clears all of the other hull.
      const auto turn = static_cast<Side>(cross_sign(a.from(), a.to(), b.from(), b.to()));
      (turn == outside ? b : a).farther();
    }
  }
  return {a.flank.vertex(), b.flank.vertex()};
}

/// With `b` on that side of it. Of the tangents between each two pieces, it is that which turns
/// farthest away from there; of those, the shortest.
Tangent crossing_tangent(const Hull2& a, const Hull2& b, const Divider& line, Side outside) {
  const bool is_clockwise = outside == Side::left;
  const Divider ahead = is_clockwise ? line.reversed() : line;
  std::optional<std::array<Vertex, 2>> best;
  RingPieces(a).each([&]<class Cursor>(const Piece<Cursor>& first) {
    RingPieces(b).each([&](const Piece<Cursor>& second) {
      const std::array ends =
          crossing_tangent<Cursor>({{first, ahead, outside}, is_clockwise},
                                   {{second, ahead.reversed(), outside}, is_clockwise}, outside);
      if (!best) best = ends;
      auto& [from, to] = *best;
      const auto turn =
          static_cast<Side>(cross_sign(from.point, to.point, ends[0].point, ends[1].point));
      if (turn != Side::on && turn != outside) best = ends;
      if (turn != Side::on || side(from.point, to.point, ends[0].point) != Side::on) return;
      const bool rises = precedes(from.point, to.point);
      if (precedes(from.point, ends[0].point) == rises) from = ends[0];
      if (precedes(ends[1].point, to.point) == rises) to = ends[1];
    });
  });
  return {best.value()[0].id, best.value()[1].id};
}

std::optional<Divider> checked_parting_line(const Hull2& a, const Hull2& b) {
  require_vertices(a, "tangents");
  require_vertices(b, "tangents");
  return parting_line(a, b);
}

}  // namespace

std::optional<std::array<Tangent, 2>> common_tangents(const Hull2& a, const Hull2& b) {
  const FloatMode mode;
  const std::optional<Divider> line = checked_parting_line(a, b);
  if (!line) return std::nullopt;
  const Edge out = exit_edge(BothRings{a, b}, *line).value();
  const Edge back = exit_edge(BothRings{a, b}, line->reversed()).value();
  return std::array{Tangent{out.from.id, out.to.id}, Tangent{back.to.id, back.from.id}};
}

std::optional<std::array<Tangent, 2>> separating_tangents(const Hull2& a, const Hull2& b) {
  const FloatMode mode;
  const std::optional<Divider> line = checked_parting_line(a, b);
  if (!line) return std::nullopt;
  return std::array{crossing_tangent(a, b, *line, Side::right),
                    crossing_tangent(a, b, *line, Side::left)};
}

}  // namespace taut
