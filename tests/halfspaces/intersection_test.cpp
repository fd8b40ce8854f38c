#include "support/each_cloud.hpp"
#include "support/halfspace_oracle.hpp"
#include "support/refusal.hpp"

namespace taut::test {
namespace {

HalfspaceIntersection common_to(const Cloud& rows) { return halfspace_intersection(view_of(rows)); }

using Intersecting = EachCloud;
INSTANTIATE_TEST_SUITE_P(, Intersecting, all_clouds(), testing::PrintToStringParamName());

/// Random rows are mostly apart. These hold the origin; some of them go through it.
TEST_P(Intersecting, RowsThatHoldAPointAgreeWithCddlib) {
  if (!has_cdd()) GTEST_SKIP() << "needs cddlib";
  for (std::uint64_t seed = 0; seed < (GetParam().is_slow ? 6 : 30); ++seed) {
    const std::size_t width = 2 + seed % 5;
    const std::size_t count = Random(seed).below(GetParam().is_slow ? 7 : 60 / width);
    std::vector<double> rows = GetParam().points(count, width, seed).entries();
    for (std::size_t i = width - 1; i < rows.size(); i += width) rows[i] = -std::abs(rows[i]);
    ASSERT_TRUE(intersects_rightly({rows, width})) << "seed " << seed;
  }
}

TEST(HalfspaceIntersection, TellsEmptyFlatAndUnboundedApart) {
  const auto strip_to = [](double end) {
    return common_to({{-1, 0, 1, 1, 0, -end, 0, 1, -1, 0, -1, 0}, 3});
  };
  EXPECT_EQ(strip_to(3).volume(), 2);
  EXPECT_EQ(strip_to(std::nextafter(1, 2)).dimension, 2);
  EXPECT_EQ(strip_to(1).dimension, 1);
  EXPECT_EQ(strip_to(1).volume(), 0);
  const HalfspaceIntersection empty = strip_to(std::nextafter(1, 0));
  EXPECT_TRUE(empty.is_empty() && empty.volume() == 0 && empty.hull().dimension() == -1);
  EXPECT_EQ(empty.redundant, (std::vector{false, false, true, true}));

  const HalfspaceIntersection half = common_to({{0, 2, -6}, 3});
  EXPECT_EQ(half.vertices.entries(), (std::vector<double>{0, 3}));
  EXPECT_EQ(half.rays.entries(), (std::vector<double>{0, -1}));
  EXPECT_EQ(std::abs(half.lines[0][0]), 1);
  EXPECT_EQ(half.volume(), INFINITY);
  EXPECT_THROW(static_cast<void>(half.hull()), InvalidInput);
  EXPECT_EQ(common_to({{}, 4}).lines.size(), 3U);
}

TEST(HalfspaceIntersection, KeepsTheFirstOfRowsThatMeanTheSame) {
  const auto result = common_to({{3, 3, -3, -1, 0, 0, 1, 1, -1, 0, -1, 0, 0, 0, -1, 1, 0, -1}, 3});
  EXPECT_EQ(result.redundant, (std::vector{false, false, true, false, true, true}));
  EXPECT_EQ(result.vertex_rows, Faces({0, 1, 0, 3, 1, 3}, {2, 4, 6}));
  EXPECT_EQ(result.vertices.entries(), (std::vector<double>{0, 1, 1, 0, 0, 0}));
}

TEST(HalfspaceIntersection, RefusesBadInput) {
  EXPECT_THROW(common_to({{1, 2, 3}, 1}), InvalidInput);
  EXPECT_TRUE(refusal_says("row at index 1", [] { return common_to({{1, 2, 3, NAN}, 2}); }));
  EXPECT_TRUE(refusal_says("too far", [] { return common_to({{1e-300, -1e300}, 2}); }));
}

TEST(Intersect, BoxesThatOnlyTouchShareAFaceAnEdgeOrACorner) {
  const Hull3 unit = box_hull(Point3{0, 0, 0}, {0.1, 0.1, 0.1});
  EXPECT_EQ(intersect(unit, unit).volume(), unit.volume());
  EXPECT_EQ(intersect(unit, box_hull(Point3{0.1, 0, 0}, {1, 1, 1})).dimension(), 2);
  EXPECT_EQ(intersect(unit, box_hull(Point3{0.1, 0.1, 0}, {1, 1, 1})).dimension(), 1);
  EXPECT_EQ(intersect(unit, box_hull(Point3{0.1, 0.1, 0.1}, {1, 1, 1})).dimension(), 0);
  EXPECT_EQ(intersect(unit, box_hull(Point3{std::nextafter(0.1, 1), 0, 0}, {1, 1, 1})).dimension(),
            -1);
  EXPECT_EQ(intersect(unit, Hull3()).dimension(), -1);
}

TEST(Intersect, AHullWithItselfHasItsOwnVertices) {
  const Hull3 hull = convex_hull(family("sphere").spatial(3000, 1));
  const Hull3 shared = intersect(hull, hull);
  EXPECT_EQ(shared.vertices().size(), hull.vertices().size());
  EXPECT_EQ(merge(hull, shared).indices(), hull.indices());
}

}  // namespace
}  // namespace taut::test
