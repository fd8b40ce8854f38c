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

TEST(Interrupt, EndsGroupsThatShareTheirThreadsAtAnyMoment) {
  const std::vector<Point2> points = family("sphere").planar(100'000, 0);
  std::vector<std::uint32_t> groups(points.size());
  for (std::uint32_t i = 0; i < groups.size(); ++i) groups[i] = i % 4;
  const PointView2 view(&points[0].x, points.size());
  const std::vector<Hull2> expected = grouped_hulls(view, groups);
  int stops = 0;
  for (int patience = 1;; patience += 1 + patience / 4) {
    const InterruptScope scope([left = patience]() mutable { return --left == 0; });
    try {
      EXPECT_TRUE(grouped_hulls(view, groups, {Algorithm::preparata_hong}) == expected);
      break;
    } catch (const Interrupted&) {
      ++stops;
    }
  }
  EXPECT_GT(stops, 10);
}

TEST(Interrupt, AnIndexThatWasCutShortIsBuiltAgain) {
  const Hull3 hull = convex_hull(family("sphere").spatial(5000, 0));
  {
    const InterruptScope scope([] { return true; });
    EXPECT_THROW((void)nearest(hull, Point3{0, 0, 3}), Interrupted);
  }
  EXPECT_NEAR(nearest(hull, Point3{0, 0, 3}).signed_distance, 2, 0.01);
}

TEST(Interrupt, ItsFunctionMayQueryTheHullWhoseIndexIsBeingBuilt) {
  const Hull3 hull = convex_hull(family("sphere").spatial(5000, 0));
  std::optional<Vertex3> inner;
  const InterruptScope scope([&] {
    const InterruptScope undisturbed([] { return false; });
    inner = hull.extreme({0, 0, 1});
    return false;
  });
  const Vertex3 outer = hull.extreme({0, 0, 1});
  EXPECT_EQ(inner, outer);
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
