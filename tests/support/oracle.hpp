// The result contract admits one answer, so these check a hull against the contract itself.
#pragma once

#include <gtest/gtest.h>

#include <span>

#include "taut/hull2.hpp"
#include "taut/hull3.hpp"

namespace taut::test {

testing::AssertionResult is_hull_of(const Hull2& hull, std::span<const Point2> points);
testing::AssertionResult is_hull_of(const Hull3& hull, std::span<const Point3> points);

/// Within 1e-12 relative, or as near as a double can be.
testing::AssertionResult has_accurate_measures(const Hull2& hull);
testing::AssertionResult has_accurate_measures(const Hull3& hull);

}  // namespace taut::test
