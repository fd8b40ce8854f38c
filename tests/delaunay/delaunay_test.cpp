#include <set>

#include "delaunay/lifted.hpp"
#include "support/delaunay_oracle.hpp"
#include "support/each_cloud.hpp"
#include "support/refusal.hpp"

namespace taut::test {
namespace {

using Triangulating = EachCloud;
INSTANTIATE_TEST_SUITE_P(, Triangulating, all_clouds(), testing::PrintToStringParamName());

TEST_P(Triangulating, HasEmptySpheresAndFillsTheHull) {
  const std::size_t most = GetParam().is_slow ? 16 : 120;
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    const std::size_t width = 1 + seed % 5;
    const std::size_t count = 1 + Random(seed).below(width <= 3 && seed > 19 ? most : 12);
    if (GetParam().is_slow && width > 3) continue;
    const Cloud points = GetParam().points(count, width, seed);
    for (const bool furthest : {false, true}) {
      const Delaunay made = delaunay(view_of(points), {.furthest_site = furthest});
      ASSERT_TRUE(is_delaunay(made)) << "seed " << seed << (furthest ? ", furthest" : "");
      ASSERT_TRUE(locates_rightly(made, GetParam().points(10, width, seed + 1))) << "seed " << seed;
    }
  }
}

TEST_P(Triangulating, TheTunedPathGivesWhatTheLiftedHullDoes) {
  for (const std::size_t width : {2, 3}) {
    const Cloud drawn = GetParam().points(GetParam().is_slow ? 30 : 1500, width, 1);
    std::set<std::vector<double>> seen;
    std::vector<double> entries;
    for (std::size_t i = 0; i < drawn.size(); ++i) {
      if (seen.emplace(drawn[i].begin(), drawn[i].end()).second)
        entries.insert(entries.end(), drawn[i].begin(), drawn[i].end());
    }
    const Cloud points(entries, width);
    const Delaunay tuned = delaunay(view_of(points));
    if (std::cmp_less(tuned.dimension(), width)) continue;
    const auto lifted = detail::triangulating::by_lifted_hull(
        points, detail::general::first_ids(width), false, {0, width + 1}, {});
    EXPECT_TRUE(tuned.simplices() == lifted.corners && tuned.neighbours() == lifted.neighbours)
        << width;
  }
}

TEST(Delaunay, OfNoPointsIsEmpty) {
  const Delaunay empty = delaunay(std::span<const Point2>());
  EXPECT_EQ(empty.dimension(), -1);
  EXPECT_TRUE(empty.simplices().empty());
  EXPECT_EQ(empty.locate(view_of({{0, 0}, 2})), std::vector{-1});
  EXPECT_EQ(Delaunay().dimension(), -1);
}

TEST(Delaunay, CutsASquareFromItsLowestIndex) {
  const std::vector<Point2> square{{1, 1}, {0, 1}, {1, 0}, {0, 0}, {1, 1}};
  const Delaunay made = delaunay(square);
  EXPECT_EQ(made.simplices().entries(), (std::vector{0, 1, 3, 0, 3, 2}));
  EXPECT_EQ(made.neighbours().entries(), (std::vector{-1, 1, -1, -1, -1, 0}));
  EXPECT_EQ(made.first_copies(), (std::vector{0, 1, 2, 3, 0}));
}

TEST(Delaunay, FlatPointsKeepTheirOwnDistances) {
  // From above, the diagonal from 0 to 1 is the shorter. In the slanted plane it is the longer.
  const std::vector<Point3> kite{{-1, 0, -4}, {1, 0, 4}, {0, -2, 0}, {0, 2, 0}};
  EXPECT_EQ(delaunay(kite).simplices().entries(), (std::vector{0, 2, 3, 1, 3, 2}));
}

TEST(Delaunay, UsesEveryPointOfASurvey) {
  Random random(1);
  std::vector<Point2> points(200'000);
  for (Point2& p : points) p = {500'000 + 50 * random.real(), 4'000'000 + 50 * random.real()};
  const Delaunay made = delaunay(points);
  const auto& corners = made.simplices().entries();
  EXPECT_EQ(std::set(corners.begin(), corners.end()).size(), points.size());
  EXPECT_EQ(made.simplices().size(), 2 * points.size() - 2 - convex_hull(points).vertices().size());
}

TEST(Delaunay, TakesClustersAtEveryScale) {
  for (const std::size_t width : {2, 3}) {
    std::vector<double> entries = cloud_family("tenths").points(400, width, 1).entries();
    for (std::size_t i = 0; i < entries.size(); ++i)
      entries[i] = std::ldexp(entries[i] + 1, -20 * static_cast<int>(i / width % 10));
    EXPECT_TRUE(is_delaunay(delaunay(view_of({entries, width}))));
  }
}

/// Every two points of the lines share an edge.
std::vector<Point3> skew_lines(int count) {
  std::vector<Point3> points;
  for (double i = 0; i < count; ++i) points.insert(points.end(), {{i, 0, 0}, {0, i, 1}});
  return points;
}

TEST(Delaunay, GrowsToAQuadraticSize) {
  const Delaunay made = delaunay(skew_lines(60));
  EXPECT_EQ(made.simplices().size(), 59U * 59);
  EXPECT_TRUE(is_delaunay(made));
}

TEST(Delaunay, StopsAtTheMostSimplices) {
  EXPECT_EQ(delaunay(skew_lines(11), {.max_simplices = 100}).simplices().size(), 100U);
  EXPECT_THROW(static_cast<void>(delaunay(skew_lines(11), {.max_simplices = 99})), TooManyFacets);
  EXPECT_THROW(static_cast<void>(delaunay(skew_lines(5000), {.max_simplices = 1000})),
               TooManyFacets);
  const Cloud wide = cloud_family("bell").points(500, 11, 1);
  EXPECT_TRUE(refusal_of([&] {
                return delaunay(view_of(wide), {.max_simplices = 1000});
              }).starts_with("this triangulation in 11 dimensions has more than 1000 simplices"));
}

TEST(Delaunay, RefusesBadInput) {
  const std::vector<Point2> points{{0, 0}, {1, 0}, {0, NAN}};
  EXPECT_TRUE(refusal_says("index 2", [&] { return delaunay(points); }));
  EXPECT_TRUE(refusal_says(
      "transposed", [] { return delaunay(view_of(cloud_family("cube").points(3, 16, 0))); }));
  const Delaunay made = delaunay(std::span(points).first(2));
  EXPECT_TRUE(refusal_says("3 coordinates", [&] { return made.locate(view_of({{0, 0, 0}, 3})); }));
  EXPECT_TRUE(refusal_says("index 0", [&] { return made.locate(view_of({{0, INFINITY}, 2})); }));
}

}  // namespace
}  // namespace taut::test
