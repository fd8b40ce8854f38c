// The common tangent of two separated chains in O(log n), one step at a time (Overmars and van
// Leeuwen, "Maintenance of configurations in the plane").
#pragma once

#include "search/piece.hpp"

namespace taut::detail {

/// Finds the hull edge that leads counter-clockwise from chain `a` to chain `b`. It is strict: of
/// collinear vertices it takes the outermost.
///
/// `a` is on the right of the separating line p->q and `b` on its left; either may touch it. Every
/// edge of both heads leftward across that line's direction, or runs along the line.
template <class A, class B>
struct TangentSearch {
  A a;
  B b;
  Point2 p, q;

  /// The most predicates in one step.
  static constexpr int step_cost = 9;

  [[nodiscard]] bool done() const { return a.done() && b.done(); }

  void step() {
    if (a.done()) return is_hidden(b, a.vertex()) ? b.later() : b.earlier();
    if (b.done()) return is_hidden(a, b.vertex()) ? a.earlier() : a.later();
    if (is_hidden(a, b.from()) || is_hidden(a, b.to())) return a.earlier();
    if (is_hidden(b, a.to()) || is_hidden(b, a.from())) return b.later();
    // The two edges' lines cross between them. Past the crossing each line runs under the other, so
    // the chain across the separator from it lies wholly above the other chain's line.
    const std::array lines{a.from().point, a.to().point, b.from().point, b.to().point};
    crossing_side(lines, p, q) == Side::left ? b.earlier() : a.later();
  }

  void finish() {
    while (!done()) step();
  }

 private:
  template <class Chain>
  static bool is_hidden(const Chain& chain, const Vertex& by) {
    return side(chain.from().point, chain.to().point, by.point) != Side::left;
  }
};

/// For two chains of one facing that a vertical line at `x` separates, in counter-clockwise order.
template <class A, class B>
TangentSearch<A, B> tangent_across(const A& a, const B& b, double x) {
  return {a, b, {x, 0}, {x, a.facing == Facing::lower ? -1.0 : 1.0}};
}

}  // namespace taut::detail
