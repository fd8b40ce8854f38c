// What both kinds of box need: the hull at unit size, and the box that given axes make.
#pragma once

#include <vector>

#include "cull/linear.hpp"
#include "exact/numbers/real.hpp"
#include "taut/measures.hpp"

namespace taut::detail::boxes {

/// The vertices about the first, scaled to about unit size, so that doubles will do.
struct Model {
  explicit Model(const std::vector<Point3>& vertices);

  Real3 origin;
  Real scale = 0;
  std::vector<Vector<3>> points;
};

struct Fit {
  Real volume = HUGE_VAL, area = 0;
  std::array<Real3, 3> axes;

  /// A flat hull's boxes have no volume to choose by.
  bool operator<(const Fit& other) const {
    return std::pair(volume, area) < std::pair(other.volume, other.area);
  }
};

/// The smallest box that has `normal` for an axis: the smallest rectangle round the shadow.
Fit fit_along(const Real3& normal, const Model& model, std::vector<Point2>& shadows);

/// The box that has these axes and touches the hull on all sides.
OrientedBox box_round(const Hull3& hull, const std::array<Real3, 3>& axes);

}  // namespace taut::detail::boxes
