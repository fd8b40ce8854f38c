// Longitudes and latitudes for the tests and benchmarks.
#pragma once

#include <cstdint>
#include <vector>

#include "taut/point.hpp"

namespace taut::test {

/// Seeded points that mostly share meridians, the equator, poles and opposites.
std::vector<Point2> awkward_places(std::size_t count, std::uint64_t seed);

/// Evenly spread within `radius` degrees of `centre`.
std::vector<Point2> places_in_cap(std::size_t count, Point2 centre, double radius,
                                  std::uint64_t seed);

}  // namespace taut::test
