// What lies in a hull, by a linear program for each point and with no facets (Clarkson, "More
// output-sensitive geometric algorithms"). A target is tested against the points that have proved
// useful so far. If it is outside those, the direction that shows it is tried on all the points:
// either it shows the target to be outside them too, or it finds a new vertex. So n targets and h
// vertices take n programs of size h, and a pass over the points for each vertex or target outside.
//
// The programs are solved in rounded arithmetic. An answer stands only if its error bound allows
// it, and else it is found exactly.
#pragma once

#include "general/points/points.hpp"

namespace taut::detail::general {

/// Those of some distinct points that are not in the hull of the rest, ascending.
Ids find_vertices(Points points, unsigned threads);

/// For each of some finite targets, whether it is in the hull of one or more points.
std::vector<bool> find_held(Points points, const PointViewN& targets, unsigned threads);

}  // namespace taut::detail::general
