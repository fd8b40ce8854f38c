// Single queries on finite points, for callers that already hold a FloatMode.
#pragma once

#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/proximity.hpp"

namespace taut::detail {

Location locate_finite(const Hull2& hull, const Point2& point);
Location locate_finite(const Hull3& hull, const Point3& point);

/// The hull is not empty.
Nearest<Point2> nearest_finite(const Hull2& hull, const Point2& point);
Nearest<Point3> nearest_finite(const Hull3& hull, const Point3& point);

/// The positions of the locations that are on the boundary, but for `indices`.
std::vector<std::int64_t> boundary_but(std::span<const std::int64_t> indices,
                                       std::vector<Location> locations);

}  // namespace taut::detail
