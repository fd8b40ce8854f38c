// Where two lines or three planes meet, quickly. Each coordinate is the double nearest to the true
// one, or NaN in the few cases where it would take integers to be sure of that.
#pragma once

#include "general/points/points.hpp"

namespace taut::detail::general {

/// For rows (a, b) that mean a . x + b = 0 in 2D or 3D. `ids` has as many for each point.
void round_meetings(Points rows, IdSpan ids, double* points);

/// The centres of the spheres through simplices, in 2D or 3D.
void round_centres(Points points, std::span<const std::int32_t> corners, double* centres);

}  // namespace taut::detail::general
