// Seen from the centre of a cell, its rotations have Rodrigues vectors q that fill a polytope with
// eight corners. Such a rotation takes axis k, of the cycle k, i, j, to
//
//   e_k + 2 (-(q_i^2 + q_j^2) e_k + (q_j + q_k q_i) e_i + (q_k q_j - q_i) e_j) / (1 + |q|^2).
//
// A chord d, of which s = |(d_i, d_j)| lies across the axis, therefore keeps that side above
//
//   d_k - 2 |d_k| (q_i^2 + q_j^2) + 2 (d_i q_j - d_j q_i) - s |q|^2 (1 + 2 max |q|).
//
// This is concave in q. So it is least at a corner, and so is the product of three that are
// positive.
#include "shape/measures/boxes/cell.hpp"

#include <span>

namespace taut::detail::boxes {
namespace {

/// A number for each corner.
using Corners = Vector<8>;

constexpr std::array<Corners, 3> corner_signs{
    {{-1, 1, -1, 1, -1, 1, -1, 1}, {-1, -1, 1, 1, -1, -1, 1, 1}, {-1, -1, -1, -1, 1, 1, 1, 1}}};

double least(const Corners& c) {
  return std::min(std::min(std::min(c[0], c[4]), std::min(c[2], c[6])),
                  std::min(std::min(c[1], c[5]), std::min(c[3], c[7])));
}

double most(const Corners& c) { return -least(scaled(c, -1)); }

Matrix<3> axes_at(const Vector<3>& r) {
  const auto [x, y, z] = r;
  const double f = 2 / (1 + dot(r, r));
  return {{{1 - f * (y * y + z * z), f * (x * y + z), f * (x * z - y)},
           {f * (x * y - z), 1 - f * (z * z + x * x), f * (y * z + x)},
           {f * (x * z + y), f * (y * z - x), 1 - f * (x * x + y * y)}}};
}

/// The corners of a cell, as seen from its centre.
class Polytope {
 public:
  /// By Rodrigues' rule for composing rotations.
  explicit Polytope(const Cube& cube) {
    const Vector<3>& r = cube.centre;
    const double base = 1 + dot(r, r);
    for (std::size_t c = 0; c < 8; ++c) {
      const Vector<3> step{corner_signs[0][c], corner_signs[1][c], corner_signs[2][c]};
      const Vector<3> q =
          scaled(add(step, 1, cross(step, r)), cube.half / (base + cube.half * dot(r, step)));
      for (std::size_t k = 0; k < 3; ++k) q_[k][c] = q[k];
      squares_[c] = dot(q, q);
    }
    excess_ = 1 + 2 * std::sqrt(most(squares_));
  }

  /// No less than axis k moves.
  [[nodiscard]] double sway(std::size_t k) const {
    Corners tilts;
    for (std::size_t c = 0; c < 8; ++c) tilts[c] = squares_[c] - q_[k][c] * q_[k][c];
    return 2 * std::sqrt(most(tilts)) + 0x1p-48;
  }

  /// `spans` has, for each axis, a chord or a mean of chords.
  void raise_bounds(Cell& cell, const Matrix<3>& spans) const {
    Corners volumes{1, 1, 1, 1, 1, 1, 1, 1};
    Vector<3>& sides = cell.least_sides;
    for (std::size_t k = 0; k < 3; ++k) {
      const std::size_t i = (k + 1) % 3;
      const std::size_t j = (k + 2) % 3;
      const Vector<3> d = multiply(cell.axes, spans[k]);
      const double bend = excess_ * std::sqrt(d[i] * d[i] + d[j] * d[j]);
      Corners side;
      for (std::size_t c = 0; c < 8; ++c) {
        const double tilt = q_[i][c] * q_[i][c] + q_[j][c] * q_[j][c];
        side[c] = d[k] - 2 * std::abs(d[k]) * tilt + 2 * (d[i] * q_[j][c] - d[j] * q_[i][c]) -
                  bend * squares_[c];
        volumes[c] *= std::max(0.0, side[c]);
      }
      sides[k] = std::max(sides[k], least(side));
    }
    cell.least_volume =
        std::max({cell.least_volume, least(volumes), sides[0] * sides[1] * sides[2]});
  }

 private:
  std::array<Corners, 3> q_;
  Corners squares_;
  double excess_;
};

/// In units of half the cell's side, so that terms keep their size as cells shrink.
Term term_of(const Chord& chord, std::size_t k, const Cell& cell, double side,
             const Skeleton& skeleton) {
  const Vector<3>& r = cell.cube.centre;
  const Vector<3> d = multiply(cell.axes, skeleton.span(chord));
  Vector<3> by_q{};
  by_q[(k + 1) % 3] = -d[(k + 2) % 3];
  by_q[(k + 2) % 3] = d[(k + 1) % 3];
  return {chord, k, (d[k] - side) / (side * cell.cube.half),
          scaled(add(by_q, 1, cross(r, by_q)), 2 / (side * (1 + dot(r, r))))};
}

Matrix<3> means_of(const Blend& blend, const Skeleton& skeleton) {
  Matrix<3> spans{};
  Vector<3> totals{};
  blend.for_each_weight([&](const Term& term, double weight) {
    spans[term.axis] = add(spans[term.axis], weight, skeleton.span(term.chord));
    totals[term.axis] += weight;
  });
  for (std::size_t k = 0; k < 3; ++k)
    spans[k] = totals[k] > 0.5 && totals[k] < 2 ? scaled(spans[k], 1 / totals[k]) : Vector<3>{};
  return spans;
}

}  // namespace

Cube Cube::octant(unsigned which) const {
  const Vector<3> step{corner_signs[0][which], corner_signs[1][which], corner_signs[2][which]};
  return {add(centre, half / 2, step), half / 2};
}

bool Cube::is_redundant() const {
  return std::abs(centre[0]) + std::abs(centre[1]) + std::abs(centre[2]) - 3 * half > 1.0001;
}

Cell::Cell(const Cube& orientations, const Chords& guess, const Skeleton& skeleton,
           double least_width, Record& record)
    : cube(orientations),
      axes(axes_at(cube.centre)),
      chords(guess),
      volume(record.offer(axes, chords)),
      least_sides{least_width, least_width, least_width} {
  const Polytope polytope(cube);
  polytope.raise_bounds(
      *this, {skeleton.span(chords[0]), skeleton.span(chords[1]), skeleton.span(chords[2])});
}

Vector<3> Cell::sways() const {
  const Polytope polytope(cube);
  return {polytope.sway(0), polytope.sway(1), polytope.sway(2)};
}

// Kelley's cutting planes: the extremes where the bound is weakest join the blend. Those places
// also close in on a minimum much faster than the centres of cells do.
Hints Cell::tighten(const Hints& hints, const Skeleton& skeleton, Record& record) {
  const Polytope polytope(cube);
  Vector<3> sides;
  for (std::size_t k = 0; k < 3; ++k)
    sides[k] = std::max(dot(axes[k], skeleton.span(chords[k])), 0x1p-52);
  const auto term = [&](const Chord& chord, std::size_t k) {
    return term_of(chord, k, *this, sides[k], skeleton);
  };
  Blend blend({term(chords[0], 0), term(chords[1], 1), term(chords[2], 2)});
  for (const auto& [chord, k] : std::span(hints.chords).first(hints.count))
    blend.add(term(chord, k));
  Chords extremes = chords;
  constexpr int most_rounds = 2;
  for (int round = 0;; ++round) {
    const bool has_changed = blend.improve();
    if (has_changed) polytope.raise_bounds(*this, means_of(blend, skeleton));
    if (least_volume >= record.target() || (round > 0 && !has_changed) || round == most_rounds)
      break;
    record.offer(axes_at(add(cube.centre, cube.half, blend.weakest_step())), extremes);
    for (std::size_t k = 0; k < 3; ++k) blend.add(term(extremes[k], k));
  }
  Hints own;
  blend.for_each_weight([&](const Term& used, double /*weight*/) {
    own.chords[own.count++] = {used.chord, used.axis};
  });
  return own;
}

}  // namespace taut::detail::boxes
