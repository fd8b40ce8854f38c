// Hulls on the globe, checked in rationals through the dual cone.
#pragma once

#include <gtest/gtest.h>

#include <span>

#include "taut/globe.hpp"

namespace taut::test {

/// Checks the shape, the vertices, and `locate` of the points and their opposites. It takes
/// O(n h) for a polygon, and otherwise up to O(n^3).
testing::AssertionResult is_globe_hull_of(const GlobeHull& hull, std::span<const Point2> lon_lat);

}  // namespace taut::test
