#pragma once

#include "planar/ring.hpp"

namespace taut::detail {

inline constexpr std::size_t few_points_limit = 256;

/// The tuned method for 1 to `few_points_limit` points. It allocates only its result.
Ring few_points_hull(const Source<2>& source);

}  // namespace taut::detail
