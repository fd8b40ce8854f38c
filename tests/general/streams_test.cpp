#include "support/each_cloud.hpp"
#include "support/refusal.hpp"

namespace taut::test {
namespace {

PointViewN rows(const Cloud& points, std::size_t first, std::size_t count) {
  return {points[first].data(), std::min(count, points.size() - first), points.width()};
}

TEST(AccumulatorN, ManyBlocksGiveTheOneShotHull) {
  for (const auto& [name, width] :
       {std::pair("bell", 4), {"cube", 4}, {"wide_lattice", 4}, {"slanted", 6}, {"cross", 6}}) {
    const Cloud points = cloud_family(name).points(300'000, width, 1);
    const HullN whole = hull_of(points);
    for (const std::size_t block : {997, 70'000}) {
      HullAccumulatorN accumulator(width);
      for (std::size_t first = 0; first < points.size(); first += block)
        accumulator.add(rows(points, first, block));
      EXPECT_TRUE(accumulator.hull() == whole) << name << " by " << block;
    }
  }
}

TEST(AccumulatorN, TakesNoneOfABadBlock) {
  const Cloud points = lattice(3, 4);
  HullAccumulatorN accumulator(4);
  accumulator.add(view_of(points));
  const Cloud bad({9, 9, 9, 9, 0, 0, 0, HUGE_VAL}, 4);
  EXPECT_TRUE(refusal_says("index 82", [&] { accumulator.add(view_of(bad)); }));
  EXPECT_THROW(accumulator.add(view_of(lattice(2, 5))), InvalidInput);
  EXPECT_TRUE(accumulator.hull() == hull_of(points));
}

TEST(GroupsN, ManyPointsGiveEachGroupItsOwnHull) {
  const Cloud points = cloud_family("bell").points(300'000, 4, 2);
  std::vector<std::uint32_t> groups(points.size());
  for (std::uint32_t i = 0; i < groups.size(); ++i) groups[i] = 2 * (i % 10);
  GroupAccumulatorN accumulator(4);
  for (std::size_t first = 0; first < points.size(); first += 10'000)
    accumulator.add(rows(points, first, 10'000), std::span(groups).subspan(first, 10'000));
  const std::vector<HullN> hulls = grouped_hulls(view_of(points), groups);
  ASSERT_EQ(hulls.size(), 19);
  EXPECT_TRUE(accumulator.hulls() == hulls);
  EXPECT_TRUE(hulls[1] == hull_of({{}, 4}));
  for (std::size_t g = 0; g < 10; ++g) {
    const HullN alone = convex_hull(PointViewN(points[g].data(), 30'000, 4, 40 * sizeof(double)));
    ASSERT_TRUE(hulls[2 * g].vertices() == alone.vertices() &&
                hulls[2 * g].faces() == alone.faces());
    EXPECT_EQ(hulls[2 * g].input_size(), 30'000);
    for (std::size_t i = 0; i < alone.indices().size(); ++i)
      ASSERT_EQ(hulls[2 * g].indices()[i], 10 * alone.indices()[i] + g);
  }
}

using Merging = EachCloud;
INSTANTIATE_TEST_SUITE_P(, Merging, all_clouds(), testing::PrintToStringParamName());

TEST_P(Merging, AndRestoringGiveTheWholeHull) {
  const Cloud points = GetParam().points(30, 4, 4);
  const HullN whole = hull_of(points);
  EXPECT_TRUE(merge(convex_hull(rows(points, 0, 4)), convex_hull(rows(points, 4, 26))) == whole);
  EXPECT_TRUE(restore_hull(view_of(whole.vertices()), whole.indices(), 30) == whole);
}

}  // namespace
}  // namespace taut::test
