#pragma once

#include "general/points/sites.hpp"

namespace taut::detail::general {

/// Adds to `sites` the points of `view` that may be vertices, under the indices from `first_index`
/// on. If one is not finite, it throws `InvalidInput` and adds none.
void add_candidates(SitesN& sites, const PointViewN& view, std::size_t first_index,
                    const Workers& workers);

/// Drops some of those that are not vertices.
void cull(SitesN& sites, const Workers& workers);

}  // namespace taut::detail::general
