#include <future>

#include "support/each_cloud.hpp"

namespace taut::test {
namespace {

TEST(AnyWidthUnderThreads, GivesTheSameAsOne) {
  for (const auto& [name, count, width] :
       {std::tuple("sphere", 6000, 4), {"cube", 40000, 4}, {"bell", 60, 8}}) {
    const Cloud points = cloud_family(name).points(count, width, 1);
    EXPECT_TRUE(hull_of(points, {.threads = 3}) == hull_of(points, {.threads = 1})) << name;
  }
  const Cloud wide = cloud_family("bell").points(1500, 7, 1);
  EXPECT_EQ(extreme_points(view_of(wide), 3), extreme_points(view_of(wide), 1));
}

TEST(AnyWidthUnderThreads, OneHullAnswersThemAll) {
  const Cloud points = cloud_family("wide_lattice").points(2000, 4, 1);
  const HullN hull = hull_of(points);
  auto other = std::async(std::launch::async, [&] { return locate(hull, view_of(points), 2); });
  EXPECT_EQ(locate(hull, view_of(points), 1), other.get());
}

}  // namespace
}  // namespace taut::test
