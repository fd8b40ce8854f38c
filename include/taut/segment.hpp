#pragma once

#include "taut/point.hpp"

namespace taut {

struct Segment {
  Point2 from, to;
  friend bool operator==(const Segment&, const Segment&) = default;
};

}  // namespace taut
