// What can be known of a hull without its facets, which in many dimensions are too many. Both are
// exact, and throw `InvalidInput` for a point that is not finite. `threads` is the most to use; 0
// means every core.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "taut/error.hpp"
#include "taut/point_view.hpp"

namespace taut {

/// The most coordinates that these points may have.
inline constexpr std::size_t max_width_without_facets = 1000;

/// The `indices()` that the hull would have, ascending.
[[nodiscard]] std::vector<std::int64_t> extreme_points(PointViewN points, unsigned threads = 0);

/// For each query, whether it lies in or on the hull of `points`.
[[nodiscard]] std::vector<bool> in_hull(PointViewN points, PointViewN queries,
                                        unsigned threads = 0);

}  // namespace taut
