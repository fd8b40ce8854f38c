#pragma once

#include "general/queries/gauge.hpp"

namespace taut::detail::general {

/// A flat that some points lie near.
struct NearFlat {
  /// Ascending; they tell its points apart.
  Ids axes;
  /// Unit vectors along it, at right angles.
  std::vector<Direction> basis;
  /// From it to the point that is farthest off.
  Direction farthest;
};

/// By least squares, of as few dimensions as leave no point farther off than `tolerance`; but of
/// one at least and `most` at most.
NearFlat near_flat(Points points, double tolerance, std::size_t most);

/// Makes independent vectors of unit length, and at right angles.
void make_orthonormal(std::vector<Direction>& basis);

/// The unit vector in the span of an orthonormal basis that is nearest to the unit `vector`; or
/// that itself, if it is all but at right angles.
Direction turned_into(const std::vector<Direction>& basis, const Direction& vector);

}  // namespace taut::detail::general
