#include <algorithm>
#include <numeric>

#include "support/each_cloud.hpp"
#include "support/refusal.hpp"

namespace taut::test {
namespace {

using Polytopes = EachCloud;
INSTANTIATE_TEST_SUITE_P(, Polytopes, all_clouds(), testing::PrintToStringParamName());

TEST_P(Polytopes, AreCddlibs) {
  if (!has_cdd()) GTEST_SKIP() << "needs cddlib";
  for (std::size_t width = 1; width <= (GetParam().is_slow ? 5 : 8); ++width) {
    for (const std::size_t count : {std::size_t{1}, width, width + 3, width + (width > 5 ? 5 : 10)})
      ASSERT_TRUE(all_agree_on(GetParam(), count, width, count));
  }
}

TEST_P(Polytopes, AreCddlibsWhereNormalsAreFoundByElimination) {
  if (!has_cdd()) GTEST_SKIP() << "needs cddlib";
  if (GetParam().is_slow) return;
  ASSERT_TRUE(all_agree_on(GetParam(), 12, 10, 1));
  if (GetParam().name.ends_with("lattice")) {
    ASSERT_TRUE(all_agree_on(GetParam(), 15, 12, 2));
  }
}

TEST_P(Polytopes, AreMeasuredRightly) {
  for (std::size_t width = 1; width <= (GetParam().is_slow ? 4 : 6); ++width) {
    for (const std::size_t count : {std::size_t{2}, width, width + 5})
      ASSERT_TRUE(is_measured_rightly(hull_of(GetParam().points(count, width, count))))
          << count << " points of width " << width;
  }
}

TEST_P(Polytopes, DoNotDependOnTheAlgorithm) {
  for (const auto& [width, count] : {std::pair(2, 300), {3, 200}, {4, 150}, {5, 45}}) {
    const Cloud points = GetParam().points(GetParam().is_slow ? count / 4 : count, width, 7);
    const HullN hull = hull_of(points);
    for (const Algorithm algorithm : general_algorithms)
      EXPECT_TRUE(hull_of(points, {algorithm}) == hull)
          << width << " " << static_cast<int>(algorithm);
  }
}

TEST_P(Polytopes, CullingAndThreadsChangeNothingOnManyPoints) {
  const std::string& name = GetParam().name;
  const bool is_all_boundary = name == "sphere" || name == "nudged" || name == "clipped";
  for (const auto& [width, count] : {std::pair(2, 9000),
                                     {4, is_all_boundary ? 9000 : 70000},
                                     {5, is_all_boundary ? 500 : 9000}}) {
    const Cloud points = GetParam().points(GetParam().is_slow ? 60 : count, width, 3);
    const HullN hull = hull_of(points, {Algorithm::quickhull, 1});
    EXPECT_TRUE(hull_of(points, {.threads = 1}) == hull) << width;
    EXPECT_TRUE(hull_of(points, {.threads = 3}) == hull) << width;
  }
}

TEST_P(Polytopes, OfWidthThreeHaveTheVerticesOfAHull3) {
  const Cloud points = GetParam().points(GetParam().is_slow ? 100 : 5000, 3, 5);
  const Hull3 spatial = convex_hull(PointView3(points.entries().data(), points.size()));
  const HullN general = hull_of(points);
  EXPECT_EQ(general.indices(), spatial.indices());
  EXPECT_EQ(general.dimension(), spatial.dimension());
}

struct Known {
  std::string name;
  Cloud points;
  int dimension;
  std::size_t vertices, faces;
  double volume;
};

Cloud cross_polytope(std::size_t width, double size) {
  std::vector<double> entries((2 * width + 1) * width);
  for (std::size_t i = 0; i < 2 * width; ++i)
    entries[i * width + i / 2] = i % 2 == 0 ? size : -size;
  return {entries, width};
}

/// Of the lattice from -1 to 1, those with at most two coordinates that are not zero.
Cloud twenty_four_cell() {
  const Cloud all = lattice(3, 4);
  std::vector<double> entries;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (std::ranges::count(all[i], 1) >= 2)
      entries.insert(entries.end(), all[i].begin(), all[i].end());
  }
  return {entries, 4};
}

Cloud permutation_matrices(std::size_t order) {
  std::vector<std::size_t> columns(order);
  std::iota(columns.begin(), columns.end(), 0);
  std::vector<double> entries;
  do {
    for (std::size_t k = 0; k < order * order; ++k)
      entries.push_back(columns[k / order] == k % order ? 1 : 0);
  } while (std::ranges::next_permutation(columns).found);
  return {entries, order * order};
}

TEST(KnownPolytopes, HaveTheirCountsByEveryAlgorithm) {
  const std::vector<Known> all{
      {"segment", lattice(5, 1), 1, 2, 2, 4},
      {"4D lattice", lattice(5, 4), 4, 16, 8, 256},
      {"5D lattice", lattice(3, 5), 5, 32, 10, 32},
      {"6-cube", lattice(2, 6), 6, 64, 12, 1},
      {"24-cell", twenty_four_cell(), 4, 24, 24, 8},
      {"cross-polytope", cross_polytope(8, 1), 8, 16, 256, 256.0 / 40320},
      {"subnormal cross-polytope", cross_polytope(5, DBL_TRUE_MIN), 5, 10, 32, 0},
      {"huge cross-polytope", cross_polytope(5, DBL_MAX), 5, 10, 32, HUGE_VAL},
      {"Birkhoff 3", permutation_matrices(3), 4, 6, 9, 0},
      {"Birkhoff 4", permutation_matrices(4), 9, 24, 16, 0},
      {"cyclic 4D", cyclic(40, 4), 4, 40, 40 * 37 / 2, -1},
      {"cyclic 6D", cyclic(16, 6), 6, 16, 352, -1},
  };
  for (const Known& known : all) {
    for (const Algorithm algorithm : general_algorithms) {
      SCOPED_TRACE(known.name + " by " + algorithm_names()[static_cast<int>(algorithm)]);
      const HullN hull = hull_of(known.points, {algorithm});
      EXPECT_EQ(hull.dimension(), known.dimension);
      EXPECT_EQ(hull.vertices().size(), known.vertices);
      EXPECT_EQ(hull.faces().size(), known.faces);
      if (known.volume >= 0) {
        EXPECT_DOUBLE_EQ(hull.volume(), known.volume);
      }
    }
  }
}

TEST(KnownPolytopes, ACubesSidesAreCutIntoStaircases) {
  const HullN cube = hull_of(lattice(2, 6));
  EXPECT_EQ(cube.simplices().size(), 12 * 120);
  EXPECT_DOUBLE_EQ(cube.area(), 12);
  EXPECT_EQ(hull_of(cross_polytope(12, 1)).simplices().size(), 4096);
}

TEST(HullN, ReadsFloatsAndAnyStrides) {
  const Cloud points = cloud_family("wide_lattice").points(6000, 4, 1);
  std::vector<float> columns(points.entries().size());
  for (std::size_t i = 0; i < columns.size(); ++i)
    columns[i] = static_cast<float>(points[i % 6000][i / 6000]);
  const HullN hull =
      convex_hull(PointViewN(columns.data(), 6000, 4, sizeof(float), 6000 * sizeof(float)));
  EXPECT_TRUE(hull == hull_of(points));
  EXPECT_EQ(hull.precision(), Precision::floats);
}

TEST(HullN, OfNoPointsIsEmpty) {
  const HullN hull = hull_of({{}, 5});
  EXPECT_EQ(hull.dimension(), -1);
  EXPECT_EQ(hull.width(), 5);
  EXPECT_EQ(hull.volume() + hull.area(), 0);
  EXPECT_TRUE(hull.simplices().empty() && planes(hull).empty() && tidy(hull).faces.empty());
  EXPECT_EQ(hull.locate(std::vector<double>(5)), Location::outside);
  EXPECT_THROW(static_cast<void>(centroid(hull)), InvalidInput);
}

TEST(HullN, RefusesBadInputClearly) {
  EXPECT_TRUE(refusal_says("transposed", [] { return hull_of({std::vector<double>(400), 100}); }));
  EXPECT_TRUE(refusal_says("quickhull",
                           [] { return hull_of(lattice(2, 4), {Algorithm::preparata_hong}); }));
  for (const std::string name : {"cube", "bell"}) {
    for (const double bad : {HUGE_VAL, std::nan("")}) {
      std::vector<double> entries = cloud_family(name).points(50000, 4, 1).entries();
      entries[4 * 31234 + 2] = bad;
      EXPECT_TRUE(refusal_says("index 31234", [&] { return hull_of({entries, 4}); }));
    }
  }
  EXPECT_TRUE(refusal_says("3 coordinates",
                           [] { return hull_of(lattice(2, 4)).locate(std::vector<double>(3)); }));
}

TEST(HullN, StopsAtTheMostFacets) {
  const Cloud points = cyclic(40, 4);
  for (const Algorithm algorithm : general_algorithms) {
    EXPECT_EQ(hull_of(points, {.algorithm = algorithm, .max_facets = 740}).faces().size(), 740);
    EXPECT_THROW(hull_of(points, {.algorithm = algorithm, .max_facets = 739}), TooManyFacets);
    EXPECT_THROW(hull_of(cloud_family("sphere").points(500, 12, 1),
                         {.algorithm = algorithm, .max_facets = 1000}),
                 TooManyFacets);
  }
  EXPECT_THROW(hull_of(lattice(2, 6), {.max_facets = 1439}), TooManyFacets);
}

TEST(HullN, ExtremeTakesTheSmallestOfThoseThatTie) {
  const HullN cube = hull_of(lattice(2, 4));
  EXPECT_EQ(cube.extreme(std::vector<double>{0, 1, 0, -1}), (VertexN{{0, 1, 0, 0}, 2}));
  EXPECT_EQ(cube.extreme(std::vector<double>{DBL_TRUE_MIN, DBL_MAX, 1, -1}).id, 7);
  const HullN pair = hull_of({{0, 0, 0, 0, 1e30, 1, -1e30, 0}, 4});
  EXPECT_EQ(pair.extreme(std::vector<double>{1, 1, 1, 1}).id, 1);
  EXPECT_EQ(pair.extreme(std::vector<double>{1, -1, 1, 1}).id, 0);
}

TEST(HullN, LocatesAmongManyFacesAsThePlanesSay) {
  const HullN hull = hull_of(cloud_family("sphere").points(600, 4, 1));
  const Cloud queries = cloud_family("cube").points(2000, 4, 2);
  const std::vector<Location> places = locate(hull, view_of(queries));
  const Rows<double> all = planes(hull);
  for (std::size_t i = 0; i < queries.size(); ++i) {
    double highest = -1;
    for (std::size_t f = 0; f < all.size(); ++f)
      highest = std::max(highest, std::inner_product(queries[i].begin(), queries[i].end(),
                                                     all[f].begin(), all[f][4]));
    ASSERT_EQ(places[i], highest > 0 ? Location::outside : Location::inside) << i;
  }
  EXPECT_EQ(std::ranges::count(locate(hull, view_of(hull.vertices())), Location::boundary), 600);
  const Cloud grid = lattice(4, 4);
  EXPECT_EQ(boundary_points(hull_of(grid), view_of(grid)).size(), 256 - 16 - 16);
}

}  // namespace
}  // namespace taut::test
