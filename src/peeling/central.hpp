// Which points are nearest their mean.
#pragma once

#include <vector>

#include "taut/rows.hpp"

namespace taut::detail {

/// For each of one or more finite points: whether its exact distance from their exact mean is at
/// most that quantile of all the distances.
std::vector<bool> central_points(const Rows<double>& points, double percent);

}  // namespace taut::detail
