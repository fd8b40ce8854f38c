#pragma once

#include <gtest/gtest.h>

#include "shape/probes.hpp"

namespace taut::test {

/// The axes are right-handed, and each side touches the hull, whose diameter is `size`.
inline void expect_tight(const OrientedBox& box, const Hull3& hull, const Rational& size) {
  EXPECT_NEAR(dot(cross(exact(box.axes[0]), exact(box.axes[1])), exact(box.axes[2])).get_d(), 1,
              1e-12);
  for (std::size_t k = 0; k < 3; ++k) {
    std::vector<Rational> heights;
    for (const Point3& p : hull.vertices()) heights.push_back(dot(exact(p), exact(box.axes[k])));
    const auto [low, high] = std::minmax_element(heights.begin(), heights.end());
    EXPECT_TRUE(is_near(box.sides[k], *high - *low, size));
    if (size > DBL_MAX) continue;
    EXPECT_LE(abs(dot(exact(box.centre), exact(box.axes[k])) - (*low + *high) / 2),
              size / 1e12 + norm(exact(box.centre)) * DBL_EPSILON + 2 * DBL_TRUE_MIN);
  }
}

}  // namespace taut::test
