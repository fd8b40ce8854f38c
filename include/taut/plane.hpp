#pragma once

#include "taut/point.hpp"

namespace taut {

/// The points p for which normal . p + offset is zero.
struct Line {
  Point2 normal;
  double offset;
};

struct Plane {
  Point3 normal;
  double offset;
};

}  // namespace taut
