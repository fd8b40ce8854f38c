// From hulls to half-spaces, and from vertices to hulls, alike for the three kinds.
#pragma once

#include "general/exact/vectors.hpp"
#include "taut/convex_hull.hpp"

namespace taut::detail::halfspaces {

inline general::Points points_of(const HullN& hull) { return hull.vertices(); }

template <class Hull>
general::Points points_of(const Hull& hull) {
  const PointViewN view = general::packed_view(std::span(hull.vertices()));
  return {{static_cast<const double*>(view.data()), view.size() * view.width()}, view.width()};
}

/// Exact rows whose intersection is a hull that is not empty.
std::vector<general::Integers> rows_of(const Hull2& hull);
std::vector<general::Integers> rows_of(const Hull3& hull);
std::vector<general::Integers> rows_of(const HullN& hull);

template <class Hull>
Hull hull_of(general::Points points, unsigned threads) {
  const double* const first = points.size() == 0 ? nullptr : points[0].data();
  if constexpr (std::is_same_v<Hull, HullN>) {
    return convex_hull(points.view(), {.threads = threads});
  } else {
    constexpr std::size_t width = std::is_same_v<Hull, Hull2> ? 2 : 3;
    return convex_hull(PointView<width>(first, points.size()), {.threads = threads});
  }
}

/// The least and the greatest coordinate of one or more points.
std::pair<double, double> extent_of(general::Points points, std::size_t axis);

/// Whether their boxes have no point in common. Each must have a point.
bool are_plainly_apart(general::Points a, general::Points b);

}  // namespace taut::detail::halfspaces
