#include "dynamic/driver.hpp"
#include "support/allocations.hpp"
#include "support/query_oracle.hpp"

namespace taut::test {
namespace {

template <class Hull>
class Memory : public testing::Test {};
TYPED_TEST_SUITE(Memory, ChangingHulls, );

/// Each update is tried with its first allocation failing, then its second, and so on.
TYPED_TEST(Memory, AFailedAllocationChangesNothing) {
  Random random(0);
  Driver<TypeParam> driver(series("spiked_arc", 9000), 0);
  int failures = 0;
  const auto apply = [&](Move move) {
    for (std::int64_t successes = 0;; ++successes) {
      try {
        fail_allocation_after(successes);
        const bool is_possible = driver.apply(move);
        fail_allocation_after(-1);
        return is_possible;
      } catch (const std::bad_alloc&) {
        ++failures;
        if (failures > 400 && failures % 64 != 0) continue;
        EXPECT_TRUE(answers_like_brute_force(driver.hull, driver.held(), random));
      }
    }
  };
  while (apply(Move::push_back)) {
    if (driver.held().size() > 6000) apply(Move::pop_front);
  }
  EXPECT_TRUE(answers_like_brute_force(driver.hull, driver.held(), random));
  while (apply(driver.any_pop())) {
  }
  EXPECT_GT(failures, 10);
}

TYPED_TEST(Memory, ShrinksWithTheStructure) {
  if (!counts_mapped_pages) GTEST_SKIP() << "mapped pages are not counted here";
  Driver<TypeParam> driver(series("arc", 200'000), 0);
  const std::int64_t before = bytes_in_use();
  while (driver.apply(Move::push_back)) {
  }
  const std::int64_t full = bytes_in_use() - before;
  while (driver.held().size() > 500) driver.apply(driver.any_pop());
  EXPECT_LT(bytes_in_use() - before, full / 20);
}

template <class Hull>
void expect_flat_memory() {
  constexpr std::int64_t window = 100'000;
  Random random(0);
  Hull hull;
  const std::int64_t before = bytes_in_use();
  std::array<std::int64_t, 2> peaks{};
  double y = 0;
  for (std::int64_t i = 0; i < 10'000'000; ++i) {
    hull.push_back({static_cast<double>(i), y += random.real()});
    if (i >= window) hull.pop_front();
    std::int64_t& peak = peaks[i < 1'000'000 ? 0 : 1];
    peak = std::max(peak, bytes_in_use() - before);
  }
  EXPECT_LE(peaks[1], peaks[0] + peaks[0] / 4);
  EXPECT_LT(peaks[1], 200 * window);
}

TEST(TenMillionSlides, DequeHullMemoryStaysFlat) { expect_flat_memory<DequeHull>(); }
TEST(TenMillionSlides, PathHullMemoryStaysFlat) { expect_flat_memory<PathHull>(); }

}  // namespace
}  // namespace taut::test
