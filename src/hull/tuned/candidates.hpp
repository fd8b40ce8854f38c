// Narrows points down to those that may be vertices. Each function throws for one that is not
// finite.
#pragma once

#include <optional>
#include <vector>

#include "cull/region.hpp"
#include "planar/algorithms.hpp"

namespace taut::detail {

/// Culling does not pay if more than this share of the points would be left.
inline constexpr double most_share_left = 0.75;

/// Smaller inputs are not worth a sample and a region.
template <std::size_t D>
inline constexpr std::size_t cull_from = D == 2 ? few_points_limit + 1 : 1024;

/// Sites that include every vertex; none, and nothing checked, if culling would not pay.
template <std::size_t D>
std::optional<Sites<D>> find_candidates(const Source<D>& source, const Workers& workers);

/// The boundary of the hull of finite sites, if it has full dimension.
template <std::size_t D>
std::optional<Outline<D>> find_guide(const Sites<D>& sample, const Workers& workers);

/// The sites that `region` does not hold, or all if there is none; or enough of them to include
/// every vertex. About `expected_share` of the points should lie outside it.
template <std::size_t D>
Sites<D> cull(const Source<D>& source, const std::optional<Region<D>>& region,
              double expected_share, const Workers& workers);

/// Replaces finite `sites` by the vertices of their hull.
template <std::size_t D>
void reduce_to_vertices(Sites<D>& sites);

}  // namespace taut::detail
