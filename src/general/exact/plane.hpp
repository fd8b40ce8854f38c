// Hyperplanes and flats in exact arithmetic.
//
// The plane of d corners has a side: a point q is above it if the determinant of the rows
// c1 - c0, c2 - c0, ..., q - c0 is positive.
#pragma once

#include "general/exact/tableau.hpp"
#include "general/points/points.hpp"

namespace taut::detail::general {

/// For each axis, a power of two of which the coordinates of these points are multiples.
std::vector<int> units_of(Points points, IdSpan ids);

/// Puts the offsets of `corners` from the first in the top rows, in those units.
void fill_offsets(Tableau& tableau, Points points, IdSpan corners, const std::vector<int>& units);

struct ExactPlane {
  /// The normal is for coordinates that are counted in `units`, so its true entries are these
  /// divided by 2^units.
  Integers normal;
  std::vector<int> units;
  Row origin;

  /// If the corners are not affinely independent, every point is on it.
  static ExactPlane through(Points points, IdSpan corners);

  /// The normal's product with q - origin, within two roundings.
  [[nodiscard]] Wide height(Row q) const;
  [[nodiscard]] Sign side(Row q) const { return sign_of(height(q).fraction); }
};

/// The smallest flat that holds some points.
struct Flat {
  /// As many independent points as it has dimensions, and one more.
  Ids corners;
  /// The first axes, ascending, that tell its points apart. They do not depend on the corners.
  Ids axes;
  /// One for each of the other axes. The flat is where they all meet.
  std::vector<ExactPlane> planes;

  /// Of the points `ids`, which are tried in that order. There must be at least one.
  static Flat of(Points points, IdSpan ids);

  [[nodiscard]] bool holds(Row q) const;
};

}  // namespace taut::detail::general
