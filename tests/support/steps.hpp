// For the tests of bounds, which link the copy of the library that counts.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "base/steps.hpp"

namespace taut::test {

template <class Job>
double steps_of(const Job& job) {
  const std::uint64_t before = detail::steps_taken;
  job();
  return static_cast<double>(detail::steps_taken - before);
}

/// Whether no cost exceeds the first, which is not zero, by more than `factor`.
inline testing::AssertionResult stays_flat(const std::vector<double>& costs, double factor) {
  if (costs[0] > 0 && *std::max_element(costs.begin(), costs.end()) <= factor * costs[0]) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << testing::PrintToString(costs);
}

}  // namespace taut::test
