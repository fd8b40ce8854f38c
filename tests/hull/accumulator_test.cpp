#include "taut/accumulator.hpp"
#include "taut/groups.hpp"

#include <cmath>

#include "support/each_family.hpp"
#include "support/refusal.hpp"

namespace taut::test {
namespace {

template <std::size_t D, class Point>
void check_blocks(const std::vector<Point>& points, std::size_t longest_block) {
  Random random(points.size());
  HullAccumulator<D> accumulator;
  for (std::size_t first = 0; first < points.size();) {
    const std::size_t size = std::min(points.size() - first, random.below(longest_block));
    accumulator.add(std::span(points).subspan(first, size));
    first += size;
  }
  EXPECT_TRUE(accumulator.hull() == convex_hull(points))
      << points.size() << " points in " << D << "D";
}

template <std::size_t D, class Point>
void check_groups(const std::vector<Point>& points, std::uint32_t count) {
  Random random(count);
  std::vector<std::uint32_t> groups(points.size());
  std::vector<std::vector<Point>> members(count);
  std::vector<std::vector<std::int64_t>> indices(count);
  GroupAccumulator<D> accumulator;
  for (std::size_t i = 0; i < points.size(); ++i) {
    groups[i] = i == 0 ? count - 1 : static_cast<std::uint32_t>(random.below(count));
    members[groups[i]].push_back(points[i]);
    indices[groups[i]].push_back(static_cast<std::int64_t>(i));
    accumulator.add({&points[i].x, 1}, {&groups[i], 1});
  }
  const auto hulls = grouped_hulls(PointView<D>(&points[0].x, points.size()), groups);
  ASSERT_EQ(hulls.size(), count);
  EXPECT_TRUE(accumulator.hulls() == hulls);
  for (std::size_t g = 0; g < count; ++g) {
    const auto alone = convex_hull(members[g]);
    ASSERT_TRUE(hulls[g].vertices() == alone.vertices() &&
                hulls[g].input_size() == alone.input_size());
    for (std::size_t i = 0; i < alone.indices().size(); ++i)
      ASSERT_EQ(hulls[g].indices()[i], indices[g][alone.indices()[i]]);
  }
}

using Accumulator = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Accumulator, all_families(), testing::PrintToStringParamName());

TEST_P(Accumulator, ManyBlocksGiveTheOneShotHull) {
  const std::size_t count = GetParam().is_slow ? 2000 : 90000;
  for (const auto& [seed, longest] : {std::pair(0, 400), std::pair(3, 30000)}) {
    check_blocks<2>(GetParam().planar(count, seed), longest);
    check_blocks<3>(GetParam().spatial(count, seed), longest);
  }
}

TEST_P(Accumulator, GroupsGiveTheirOwnHulls) {
  check_groups<2>(GetParam().planar(300, 0), 70);
  check_groups<3>(GetParam().spatial(300, 0), 30);
}

TEST(AccumulatorCases, ManyPointsInGroupsAreReducedOnTheWay) {
  check_groups<3>(family("lattice").spatial(600000, 0), 50);
}

TEST(AccumulatorCases, ARefusedBlockLeavesNothingBehind) {
  auto points = family("ball").planar(100000, 0);
  HullAccumulator2 accumulator;
  EXPECT_EQ(accumulator.hull().dimension(), -1);
  for (std::size_t first = 0; first < points.size(); first += 250)
    accumulator.add(std::span(points).subspan(first, 250));
  const Hull2 before = accumulator.hull();
  points[3] = {9, 9};
  points[70].y = NAN;
  EXPECT_TRUE(refusal_says("index 100070 ", [&] { accumulator.add(points); }));
  EXPECT_TRUE(accumulator.hull() == before);
  EXPECT_THROW((void)grouped_hulls(PointView2(&points[0].x, 2), std::vector<std::uint32_t>{0}),
               InvalidInput);
}

}  // namespace
}  // namespace taut::test
