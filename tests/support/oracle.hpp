// The result contract admits one answer, so these check a hull against the contract itself.
#pragma once

#include <gtest/gtest.h>

#include <cstring>
#include <span>

#include "taut/hull2.hpp"
#include "taut/hull3.hpp"

namespace taut::test {

testing::AssertionResult is_hull_of(const Hull2& hull, std::span<const Point2> points);
testing::AssertionResult is_hull_of(const Hull3& hull, std::span<const Point3> points);

/// Within 1e-12 relative, or as near as a double can be.
testing::AssertionResult has_accurate_measures(const Hull2& hull);
testing::AssertionResult has_accurate_measures(const Hull3& hull);

/// Unlike `==`, tells 0.0 from -0.0.
template <class Hull>
bool same_bytes(const Hull& a, const Hull& b) {
  const auto& vertices = a.vertices();
  return a == b && (vertices.empty() || std::memcmp(vertices.data(), b.vertices().data(),
                                                    vertices.size() * sizeof vertices[0]) == 0);
}

}  // namespace taut::test
