// The planar queries by brute force, in exact arithmetic.
#pragma once

#include <gtest/gtest.h>

#include <span>

#include "support/families.hpp"
#include "taut/changing_hull.hpp"
#include "taut/hull2.hpp"

namespace taut::test {

/// Compares `vertices()`, and `rounds` of every other query, with brute force over `held`. The
/// queries lie on vertices, edges and their lines, an ulp from these, and at random.
testing::AssertionResult answers_like_brute_force(const ChangingHull& hull,
                                                  std::span<const Vertex> held, Random& random,
                                                  int rounds = 1);
testing::AssertionResult answers_like_brute_force(const Hull2& hull, std::span<const Vertex> held,
                                                  Random& random, int rounds = 1);

}  // namespace taut::test
