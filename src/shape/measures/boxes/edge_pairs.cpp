// O'Rourke, "Finding minimal enclosing boxes". As one axis u moves along a line, the perpendicular
// v on the other arc moves along a line too, and the third axis is u x v. With three fixed chords
// for the sides, the volume is a ratio of quartics, and never above the true one. So a stretch is
// ruled out if numerator - target * denominator has no negative Bernstein coefficient. Any other
// stretch is halved.
#include "shape/measures/boxes/edge_pairs.hpp"

#include "base/threads/checkpoint.hpp"

namespace taut::detail::boxes {
namespace {

/// Covers the rounding of a product of unit vectors.
constexpr double slack = 0x1p-51;

struct Interval {
  double from, to;

  [[nodiscard]] bool is_empty() const { return from > to; }

  /// Keeps the x for which constant + slope * x is not negative.
  void require(double constant, double slope) {
    const bool holds_first = constant + slope * from >= 0;
    const bool holds_last = constant + slope * to >= 0;
    if (is_empty() || (holds_first && holds_last)) return;
    if (holds_first || holds_last) {
      (holds_first ? to : from) = std::clamp(-constant / slope, from, to);
    } else {
      *this = {1, 0};
    }
  }
};

/// Of polynomials in the basis t^i (1 - t)^(n - i).
template <std::size_t M, std::size_t N>
Vector<M + N - 1> product(const Vector<M>& a, const Vector<N>& b) {
  Vector<M + N - 1> c{};
  for (std::size_t i = 0; i < M; ++i) {
    for (std::size_t j = 0; j < N; ++j) c[i + j] += a[i] * b[j];
  }
  return c;
}

Vector<3> squared_length(const Vector<3>& from, const Vector<3>& to) {
  return {dot(from, from), 2 * dot(from, to), dot(to, to)};
}

/// For the same box with its first two axes exchanged, which reverses the third.
Chords swapped(const Chords& chords) {
  return {chords[1], chords[0], Chord{chords[2].high, chords[2].low}};
}

}  // namespace

ArcPiece::ArcPiece(const Arc& arc, const Vector<3>& axis, double distance)
    : middle(scaled(arc.middle, dot(axis, arc.middle) < 0 ? -1 : 1)),
      tangent(arc.tangent),
      least_width(arc.least_width) {
  const auto x_at = [&](double offset) {
    const double sine = std::clamp(dot(axis, tangent) + offset, -arc.reach, arc.reach);
    return sine / std::sqrt(1 - sine * sine);
  };
  from = x_at(-distance) - slack;
  to = x_at(distance) + slack;
}

void PairSearch::search(const ArcPiece& a, const ArcPiece& b, Chords& chords) {
  const Coupling c{dot(a.middle, b.middle), dot(a.tangent, b.middle), dot(a.middle, b.tangent),
                   dot(a.tangent, b.tangent)};
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const double x : {a.from, a.to}) {
    for (const double y : {b.from, b.to}) {
      const double cosine = c.constant + c.by_x * x + (c.by_y + c.by_both * x) * y;
      low = std::min(low, cosine);
      high = std::max(high, cosine);
    }
  }
  if (low > slack || high < -slack) return;
  follow(a, b, c, chords);
  Chords others = swapped(chords);
  follow(b, a, {c.constant, c.by_y, c.by_x, c.by_both}, others);
  chords = swapped(others);
}

// The solutions of u . v = 0 make a hyperbola in x and y, or two lines if the edges are
// perpendicular. Each axis leads only where it moves faster than the other, so that the follower is
// well determined. On the hyperbola, the product of the two partial derivatives is constant.
void PairSearch::follow(const ArcPiece& leader, const ArcPiece& follower, const Coupling& c,
                        Chords& chords) {
  const double even = std::sqrt(std::abs(c.by_x * c.by_y - c.constant * c.by_both));
  for (const double sign : {1.0, -1.0}) {
    const auto at_y = [&](double y) {
      return Vector<2>{sign * (c.constant + c.by_y * y), sign * (c.by_x + c.by_both * y)};
    };
    Interval range{leader.from, leader.to};
    range.require(sign * c.by_y - std::max(0.99 * even, 0x1p-40), sign * c.by_both);
    if (range.is_empty()) continue;
    range.require(slack - at_y(follower.from)[0], -at_y(follower.from)[1]);
    range.require(slack + at_y(follower.to)[0], at_y(follower.to)[1]);
    if (range.is_empty()) continue;
    const auto stance = [&](double x) {
      return Stance{add(leader.middle, x, leader.tangent),
                    add(scaled(follower.middle, sign * (c.by_y + c.by_both * x)),
                        -sign * (c.constant + c.by_x * x), follower.tangent)};
    };
    const Stance from = stance(range.from);
    const Stance to = stance(range.to);
    if (!is_ruled_out(from, to, chords)) bisect(from, to, chords);
  }
}

void PairSearch::bisect(const Stance& from, const Stance& to, Chords& chords) {
  // Always from the two ends, so that errors do not pile up.
  const auto at = [&](double t) {
    return Stance{add(scaled(from.u, 1 - t), t, to.u), add(scaled(from.v, 1 - t), t, to.v)};
  };
  struct Stretch {
    Interval range;
    Chords chords;
  };
  constexpr std::size_t most_halvings = 53;
  std::array<Stretch, most_halvings + 1> pending;
  pending[0] = {{0, 1}, chords};
  for (std::size_t count = 1; count > 0;) {
    checkpoint();
    auto [range, own] = pending[--count];
    const double half = (range.from + range.to) / 2;
    const Stance middle = at(half);
    const Vector<3> u = unit(middle.u);
    const Vector<3> v = unit(middle.v);
    record_.offer({u, v, cross(u, v)}, own);
    chords = own;
    if (range.to - range.from <= 0x1p-52 || is_ruled_out(at(range.from), at(range.to), own))
      continue;
    pending[count++] = {{half, range.to}, own};
    pending[count++] = {{range.from, half}, own};
  }
}

bool PairSearch::is_ruled_out(const Stance& from, const Stance& to, const Chords& chords) const {
  const Vector<3> first = skeleton_.span(chords[0]);
  const Vector<3> second = skeleton_.span(chords[1]);
  const Vector<3> third = skeleton_.span(chords[2]);
  const Vector<3> early = cross(from.v, third);
  const Vector<3> late = cross(to.v, third);
  const Vector<5> numerator =
      product(product(Vector<2>{dot(first, from.u), dot(first, to.u)},
                      Vector<2>{dot(second, from.v), dot(second, to.v)}),
              Vector<3>{dot(from.u, early), dot(from.u, late) + dot(to.u, early), dot(to.u, late)});
  const Vector<5> denominator = product(squared_length(from.u, to.u), squared_length(from.v, to.v));
  bool is_above = true;
  for (std::size_t i = 0; i < 5; ++i) is_above &= numerator[i] >= record_.target() * denominator[i];
  return is_above || record_.target() == 0;
}

}  // namespace taut::detail::boxes
