// A hull on the globe as planar tools need it (RFC 7946, sections 3.1.1 and 3.1.9).
#pragma once

#include "io/globe/tracing.hpp"

namespace taut::detail {

/// The hull's points, lines or polygons, by its dimension. They are cut at the antimeridian. A
/// polygon is simple, runs counter-clockwise, and repeats its first point at the end; one that
/// holds a pole is closed along the edge of the map.
std::vector<Polyline> map_figure(const GlobeHull& hull);

}  // namespace taut::detail
