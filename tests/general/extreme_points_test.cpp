#include <algorithm>
#include <numeric>

#include "general/exact/plane.hpp"
#include "general/inclusion/holds_exactly.hpp"
#include "general/inclusion/inclusion.hpp"
#include "general/points/sites.hpp"
#include "support/each_cloud.hpp"
#include "support/refusal.hpp"

namespace taut::test {
namespace {

namespace general = detail::general;

using ExtremePoints = EachCloud;
INSTANTIATE_TEST_SUITE_P(, ExtremePoints, all_clouds(), testing::PrintToStringParamName());

general::SitesN distinct(const Cloud& points) {
  general::SitesN sites{points.width()};
  sites.add(view_of(points), 0);
  sites.drop_copies();
  return sites;
}

TEST_P(ExtremePoints, ByProgramsAreThoseByFacets) {
  for (const auto& [width, count] : {std::pair(1, 20), {2, 600}, {4, 700}, {6, 60}}) {
    const Cloud points = GetParam().points(GetParam().is_slow ? 20 : count, width, 11);
    general::SitesN sites = distinct(points);
    sites.keep(general::find_vertices(sites.points(), 3));
    EXPECT_TRUE(std::ranges::equal(sites.indices, hull_of(points).indices())) << width;
  }
}

TEST_P(ExtremePoints, TheExactMethodNeedsNoStart) {
  const Cloud points = GetParam().points(GetParam().is_slow ? 16 : 80, 4, 13);
  const general::SitesN sites = distinct(points);
  const general::Ids all = general::first_ids(sites.size());
  const std::vector<int> units = general::units_of(sites.points(), all);
  const std::vector<std::int64_t> vertices = hull_of(points).indices();
  for (const std::uint32_t id : all) {
    ASSERT_NE(general::holds_exactly(sites.points(), units, all, id, sites.points()[id], {}),
              std::ranges::binary_search(vertices, sites.indices[id]))
        << id;
  }
}

TEST(InHull, IsTheSameForFewQueriesAndMany) {
  for (const std::size_t width : {4, 6}) {
    const Cloud points = cloud_family("bell").points(100, width, 1);
    const Cloud queries = cloud_family("cube").points(33000, width, 2);
    const std::vector<Location> places = locate(hull_of(points), view_of(queries));
    for (const std::size_t count : {1000, 33000}) {
      const std::vector<bool> are_held =
          in_hull(view_of(points), {queries.entries().data(), count, width});
      for (std::size_t i = 0; i < count; ++i)
        ASSERT_EQ(are_held[i], places[i] != Location::outside) << i;
    }
  }
}

/// A cross-polytope at a slant, then middles of its edges, points inside, and the middles a little
/// out.
TEST(HundredDimensions, VerticesAreToldFromEdgesAndInsides) {
  constexpr std::size_t width = 100;
  Random random(1);
  std::vector<double> entries;
  const auto add = [&](std::vector<double> point) {
    std::partial_sum(point.begin(), point.end(), point.begin());
    entries.insert(entries.end(), point.begin(), point.end());
  };
  const auto on_axes = [](std::size_t a, double along_a, std::size_t b, double along_b) {
    std::vector<double> point(width);
    point[a] += along_a;
    point[b] += along_b;
    return point;
  };
  for (std::size_t i = 0; i < 2 * width; ++i) add(on_axes(i / 2, i % 2 == 0 ? 1 : -1, 0, 0));
  for (std::size_t i = 0; i < 5; ++i) add(on_axes(i, 0.5, i + 50, -0.5));
  for (std::size_t i = 0; i < 20; ++i) {
    std::vector<double> point(width);
    for (double& value : point) value = random.real() / 100;
    add(point);
  }
  for (std::size_t i = 0; i < 5; ++i) add(on_axes(i + 10, 0.5, i + 70, 0.5 + 0x1p-52));
  const Cloud points(entries, width);
  std::vector<std::int64_t> expected(205);
  std::iota(expected.begin(), expected.begin() + 200, 0);
  std::iota(expected.begin() + 200, expected.end(), 225);
  EXPECT_EQ(extreme_points(view_of(points)), expected);
  const std::vector<bool> are_held = in_hull({entries.data(), 200, width}, view_of(points));
  for (std::size_t i = 0; i < points.size(); ++i) EXPECT_EQ(are_held[i], i < 225) << i;
}

TEST(HundredDimensions, FewerPointsThanDimensionsAreAllVertices) {
  EXPECT_EQ(extreme_points(view_of(cloud_family("bell").points(40, 1000, 1))).size(), 40);
}

TEST(InHull, RefusesBadInputClearly) {
  const Cloud points = lattice(2, 7);
  EXPECT_TRUE(refusal_says("4 coordinates",
                           [&] { return in_hull(view_of(points), view_of(lattice(2, 4))); }));
  const Cloud bad(std::vector<double>(7, HUGE_VAL), 7);
  EXPECT_TRUE(refusal_says("index 0", [&] { return in_hull(view_of(points), view_of(bad)); }));
  EXPECT_TRUE(refusal_says("transposed", [] {
    return extreme_points(view_of({std::vector<double>(2002), 1001}));
  }));
  EXPECT_EQ(in_hull(view_of({{}, 7}), view_of(points)), std::vector<bool>(128));
}

}  // namespace
}  // namespace taut::test
