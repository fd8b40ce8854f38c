#pragma once

#include "delaunay/tuned/tuned.hpp"
#include "general/points/points.hpp"

namespace taut::detail::triangulating {

/// Of distinct points, whose flat has two or more dimensions and these `axes`.
Simplices by_lifted_hull(general::Points points, const general::Ids& axes, bool is_furthest,
                         general::FacetLimit limit, const Workers& workers);

}  // namespace taut::detail::triangulating
