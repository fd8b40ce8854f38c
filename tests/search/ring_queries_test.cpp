#include "support/each_family.hpp"
#include "support/query_oracle.hpp"
#include "taut/convex_hull.hpp"

namespace taut::test {
namespace {

using RingQueries = EachFamily;
INSTANTIATE_TEST_SUITE_P(, RingQueries, all_families(), testing::PrintToStringParamName());

TEST_P(RingQueries, AgreeWithBruteForce) {
  Random random(0);
  for (const std::size_t count : {0, 1, 2, 3, 4, 6, 20, 200}) {
    const auto points = GetParam().planar(count, 0);
    std::vector<Vertex> held;
    held.reserve(points.size());
    for (const Point2& point : points) held.push_back({point, std::ssize(held)});
    ASSERT_TRUE(answers_like_brute_force(convex_hull(points), held, random, 100));
  }
}

TEST(RingQueryCases, ASquare) {
  const Hull2 hull = convex_hull(std::vector<Point2>{{0, 0}, {2, 0}, {2, 2}, {0, 2}});
  EXPECT_EQ(hull.extreme({1, 0}).id, 1);
  const auto tangents = hull.tangents({-1, 0}).value();
  EXPECT_EQ((std::array{tangents[0].id, tangents[1].id}), (std::array<std::int64_t, 2>{0, 3}));
  const auto [enters, leaves] = hull.bridges({-1, 1}, {0, 1}).value();
  EXPECT_EQ((std::array{enters.from.id, enters.to.id, leaves.from.id, leaves.to.id}),
            (std::array<std::int64_t, 4>{3, 0, 1, 2}));
}

}  // namespace
}  // namespace taut::test
