#pragma once

#include "general/filter/elimination.hpp"
#include "general/points/points.hpp"

namespace taut::detail::general {

/// A point becomes the sum of the columns, each times that coordinate's offset from the centre.
struct RoundFrame {
  std::array<double, max_width> centre{};
  Square<double> columns{};
};

/// Of each point in the frame. That of a point which is not finite is not finite.
void squared_radii(const RoundFrame& frame, Points points, double* out);

}  // namespace taut::detail::general
