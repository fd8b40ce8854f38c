#include "support/thresholds.hpp"

#include <algorithm>

namespace taut::test {
namespace {

/// `make soak` takes the larger ones too.
std::vector<std::size_t> quick_rows() {
  std::vector<std::size_t> rows;
  for (std::size_t row = 0; row < thresholds().size(); ++row) {
    const auto& [subject, size, what] = thresholds()[row];
    const bool is_slow = subject == Subject::algorithms || subject == Subject::changing;
    if (size <= (is_slow ? 8192 : 65536)) rows.push_back(row);
  }
  return rows;
}

using LongRuns = testing::TestWithParam<std::size_t>;
INSTANTIATE_TEST_SUITE_P(, LongRuns, testing::ValuesIn(quick_rows()));

TEST_P(LongRuns, CrossTheThreshold) {
  const Threshold& threshold = thresholds()[GetParam()];
  const std::uint64_t seeds = std::clamp<std::size_t>(10'000 / threshold.size, 7, 56);
  for (std::uint64_t seed = 0; seed < seeds; ++seed) ASSERT_TRUE(holds_across(threshold, seed));
}

}  // namespace
}  // namespace taut::test
