// The normals of the planes that touch a hull along one edge make an arc of a great circle.
#pragma once

#include <algorithm>
#include <vector>

#include "shape/measures/boxes/skeleton.hpp"
#include "taut/hull3.hpp"

namespace taut::detail::boxes {

/// No longer than a quarter turn; a sharp edge has two. An axis counts as on it either way round.
struct Arc {
  /// Orthonormal. The arc is the directions middle + x * tangent, for x about zero.
  Vector<3> edge, tangent, middle;
  /// The sine of half its angle.
  double reach;
  /// In no direction on the arc is the hull narrower.
  double least_width;

  /// True if the arc comes within `distance` of a unit `axis`, and false if it stays well away.
  [[nodiscard]] bool is_near(const Vector<3>& axis, double distance) const {
    return std::max(std::abs(dot(axis, edge)), std::abs(dot(axis, tangent)) - reach) <= distance;
  }
};

struct Arcs {
  Arcs(const Hull3& hull, const Skeleton& skeleton);

  std::vector<Arc> all;
  /// Of the faces, where the arcs meet.
  std::vector<Vector<3>> normals;
  /// The hull is narrowest along a direction on some arc, so this bounds every width.
  double least_width = HUGE_VAL;
  Vector<3> narrowest{};
};

}  // namespace taut::detail::boxes
