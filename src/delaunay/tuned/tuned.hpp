// The tuned path, for points that span the plane or space.
#pragma once

#include <optional>

#include "base/site.hpp"
#include "base/threads/workers.hpp"
#include "general/mesh/limit.hpp"
#include "taut/rows.hpp"

namespace taut::detail::triangulating {

/// As a `Delaunay` has them.
struct Simplices {
  Rows<std::int32_t> corners, neighbours;
};

/// Of one or more finite points; nothing if they are flat. Furthest sites must be in strictly
/// convex position.
template <std::size_t D>
std::optional<Simplices> tuned(std::span<const Point<D>> points, bool is_furthest,
                               general::FacetLimit limit, const Workers& workers);

}  // namespace taut::detail::triangulating
