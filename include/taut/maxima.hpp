#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "taut/error.hpp"
#include "taut/point.hpp"

namespace taut {

/// The Pareto front: the indices of the points that no different point matches or beats in both x
/// and y, by increasing x. A repeated point is given by its lowest index. Throws `InvalidInput` if
/// a coordinate is NaN or infinite.
[[nodiscard]] std::vector<std::int64_t> maxima(std::span<const Point2> points);

}  // namespace taut
