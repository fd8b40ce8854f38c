#include <gtest/gtest.h>

#include "support/families.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

TEST(Interrupt, EndsEachSpatialAlgorithmAndOnlyWithinItsScope) {
  const std::vector<Point3> points = family("sphere").spatial(20'000, 1);
  const Hull3 expected = convex_hull(points);
  for (const char* name :
       {"automatic", "preparata-hong", "chan", "quickhull", "incremental", "gift-wrapping"}) {
    const InterruptScope scope([] { return true; });
    EXPECT_THROW((void)convex_hull(points, {algorithm_named(name), 1}), Interrupted) << name;
  }
  EXPECT_EQ(convex_hull(points), expected);
}

TEST(Interrupt, AsksOnTheCallingThreadAlone) {
  const std::vector<Point3> points = family("sphere").spatial(40'000, 1);
  const Hull3 expected = convex_hull(points);
  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<int> here = 0;
  std::atomic<int> elsewhere = 0;
  const InterruptScope scope([&] {
    ++(std::this_thread::get_id() == caller ? here : elsewhere);
    return false;
  });
  EXPECT_EQ(convex_hull(points, {.threads = 4}), expected);
  EXPECT_GT(here, 0);
  EXPECT_EQ(elsewhere, 0);
}

}  // namespace
}  // namespace taut::test
