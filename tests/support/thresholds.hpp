// Every size at which the geometry starts a new block or changes its method. A fault there hides
// from inputs that are degenerate only briefly, so each is crossed in the middle of a long run.
// Those of the readers are in tests/cli/test_long_runs.py; tests/globe and tests/peeling cross
// their own.
#pragma once

#include <gtest/gtest.h>

#include <span>
#include <string_view>

namespace taut::test {

/// What to run across a threshold.
enum class Subject {
  automatic,
  algorithms,
  accumulators,
  queries,
  envelope,
  changing,
  any_width,
  delaunay
};

struct Threshold {
  Subject subject;
  /// In points or segments.
  std::size_t size;
  std::string_view what;
};

std::span<const Threshold> thresholds();

/// Runs one degenerate input across the threshold, against the oracle. Each seven seeds in a row
/// cover the kinds of run.
testing::AssertionResult holds_across(const Threshold& threshold, std::uint64_t seed);

}  // namespace taut::test
