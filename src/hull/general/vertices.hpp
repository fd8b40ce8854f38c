// The vertices of a hull, by way of its facets only where that is quicker.
#pragma once

#include <optional>

#include "general/points/sites.hpp"

namespace taut::detail::general {

/// Throws `InvalidInput` unless vertices can be found at this width.
void require_vertices_of(std::size_t width);

/// Nothing if the points are wide, or their facets turn out to be many.
std::optional<HullN> hull_if_small(const SitesN& sites, unsigned threads);

/// Drops the sites that are not vertices.
void keep_vertices(SitesN& sites, unsigned threads);

/// The same points, which must have that width.
template <std::size_t Width>
PointView<Width> narrowed(const PointViewN& view) {
  if (view.holds_floats())
    return {static_cast<const float*>(view.data()), view.size(), view.point_stride(),
            view.coordinate_stride()};
  return {static_cast<const double*>(view.data()), view.size(), view.point_stride(),
          view.coordinate_stride()};
}

}  // namespace taut::detail::general
