// Arcs as lines that are straight in longitude and latitude.
#pragma once

#include <vector>

#include "globe/cone.hpp"

namespace taut::detail {

using Polyline = std::vector<Point2>;

/// The same place, with its longitude from -180 to 180.
Point2 in_usual_range(const Point2& lon_lat);

/// Appends the lines that follow the arc from a to b to within a metre: two, if it crosses the
/// antimeridian or a pole. One that starts where the last of `lines` ends is joined to that. Unless
/// the arc runs along a meridian, the longitude never stands still or turns back.
void trace(const Spot& a, const Spot& b, std::vector<Polyline>& lines);

}  // namespace taut::detail
