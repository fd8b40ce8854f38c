// A set of orientations, with a lower bound on the volume of their boxes.
#pragma once

#include <utility>

#include "shape/measures/boxes/blend.hpp"
#include "shape/measures/boxes/record.hpp"

namespace taut::detail::boxes {

/// A cube of Rodrigues vectors: each is the axis of a rotation times the tangent of half its angle.
struct Cube {
  /// The default takes in every box, since it reaches tan(pi / 8) in each direction. It is off
  /// centre so that a box along the coordinate axes, as many are, does not lie in eight cells.
  Vector<3> centre{0.0113, 0.0171, 0.0197};
  /// Half a side.
  double half = 0.434;

  [[nodiscard]] Cube octant(unsigned which) const;

  /// Whether each of its boxes is also made by a smaller rotation, with the axes renamed.
  [[nodiscard]] bool is_redundant() const;
};

/// Chords that made a good bound, with their axes.
struct Hints {
  std::array<std::pair<Chord, std::size_t>, Blend::rows> chords;
  std::size_t count = 0;
};

struct Cell {
  Cell() = default;

  /// Offers the box at the centre to `record`. No width of the hull is below `least_width`.
  Cell(const Cube& orientations, const Chords& guess, const Skeleton& skeleton, double least_width,
       Record& record);

  /// Raises the bounds by blending chords, which costs several times as much as the constructor.
  /// `hints` are those of a cell round this one. Returns its own.
  Hints tighten(const Hints& hints, const Skeleton& skeleton, Record& record);

  /// How far each axis may get from that at the centre.
  [[nodiscard]] Vector<3> sways() const;

  Cube cube;
  /// These three describe the box at the centre.
  Matrix<3> axes;
  Chords chords;
  double volume;
  /// Lower bounds over the whole cell.
  Vector<3> least_sides;
  double least_volume = 0;
};

}  // namespace taut::detail::boxes
