#include <numeric>

#include "support/each_cloud.hpp"
#include "support/halfspace_oracle.hpp"
#include "support/refusal.hpp"

namespace taut::test {
namespace {

using Duals = EachCloud;
INSTANTIATE_TEST_SUITE_P(, Duals, all_clouds(), testing::PrintToStringParamName());

TEST_P(Duals, AgreeWithCddlib) {
  if (!has_cdd()) GTEST_SKIP() << "needs cddlib";
  for (std::uint64_t seed = 0; seed < (GetParam().is_slow ? 4 : 16); ++seed) {
    const std::size_t width = 1 + seed % 4;
    ASSERT_TRUE(duals_agree_on(GetParam(), 1 + Random(seed).below(GetParam().is_slow ? 6 : 11),
                               width, seed));
  }
}

TEST(Voronoi, OfALatticeHasNoDiagonalRidges) {
  for (const std::size_t width : {2, 3, 4, 5}) {
    const Cloud points = lattice(3, width);
    const Voronoi diagram = voronoi(view_of(points));
    EXPECT_EQ(diagram.vertices.size(), 1U << width);
    EXPECT_EQ(diagram.rays.size(), width << width);
    EXPECT_EQ(diagram.ridges.size(), points.size() / 3 * 2 * width);
  }
}

TEST(Voronoi, CellsInThePlaneGoCounterClockwiseFromTheirFirstRay) {
  for (const bool furthest : {false, true}) {
    const Cloud points = cloud_family("cube").points(200, 2, 1);
    const Voronoi diagram = voronoi(view_of(points), {.furthest_site = furthest});
    for (std::size_t i = 0; i < points.size(); ++i) {
      std::vector<Point2> ring;
      for (const std::uint32_t v : diagram.cells[i])
        ring.push_back({diagram.vertices[v][0], diagram.vertices[v][1]});
      const Face rays = diagram.cell_rays[i];
      const auto along = [&](Point2 start, std::uint32_t ray) {
        return Point2{start.x + diagram.rays[ray][0], start.y + diagram.rays[ray][1]};
      };
      if (!rays.empty()) {
        ASSERT_EQ(diagram.ray_starts[rays[0]], diagram.cells[i].front());
        ring.insert(ring.begin(), along(ring.front(), rays[0]));
        ring.push_back(along(ring.back(), rays[1]));
      }
      for (std::size_t k = 2; k < ring.size(); ++k)
        ASSERT_GT(turn(ring[k - 2], ring[k - 1], ring[k]), 0) << i;
    }
  }
}

TEST(Voronoi, RidgesInSpaceGoRoundInOrder) {
  const Cloud points = cloud_family("cube").points(200, 3, 1);
  const Voronoi diagram = voronoi(view_of(points));
  const auto at = [](std::span<const double> p) { return exact(Point3{p[0], p[1], p[2]}); };
  for (std::size_t r = 0; r < diagram.ridges.size(); ++r) {
    const Exact axis =
        at(points[diagram.ridge_points[r][1]]) - at(points[diagram.ridge_points[r][0]]);
    const auto corner = [&](std::size_t k) { return at(diagram.vertices[diagram.ridges[r][k]]); };
    for (std::size_t k = 2; k < diagram.ridges[r].size(); ++k)
      ASSERT_GT(dot(cross(corner(k - 1) - corner(k - 2), corner(k) - corner(k - 1)), axis), 0) << r;
  }
}

TEST(Voronoi, ClosedCellsShareOutTheBounds) {
  for (const std::size_t width : {2, 3}) {
    const Cloud points = cloud_family("bell").points(1000, width, 1);
    const HullN bounds = hull_of(cloud_family("sphere").points(30, width, 1));
    double total = 0;
    for (const HullN& cell : voronoi(view_of(points), bounds)) total += cell.volume();
    EXPECT_NEAR(total, bounds.volume(), 1e-12);
  }
}

TEST(Voronoi, CellsWithinManyFacesAgreeWithCddlib) {
  if (!has_cdd()) GTEST_SKIP() << "needs cddlib";
  std::vector<double> parabola;
  for (int i = -40; i <= 40; ++i) parabola.insert(parabola.end(), {i / 32.0, i * i / 512.0 - 1});
  for (const char* name : {"cube", "lattice"})
    EXPECT_TRUE(
        divides_rightly(delaunay(view_of(cloud_family(name).points(9, 2, 1))), {parabola, 2}));
}

TEST(Voronoi, TwoPointsHalveABox) {
  const std::vector<Point2> points{{1, 1}, {3, 1}};
  const std::vector<Hull2> cells = voronoi(points, box_hull(Point2{0, 0}, {5, 2}));
  EXPECT_EQ(cells[0].vertices(), (std::vector<Point2>{{0, 0}, {2, 0}, {2, 2}, {0, 2}}));
  EXPECT_EQ(cells[1].area(), 6);
}

TEST(Voronoi, RefusesBoundsOfAnotherWidth) {
  const std::vector<Point2> points{{0, 0}, {1, 0}};
  EXPECT_EQ(refusal_of([&] { return voronoi(points, Hull3()); }),
            "the bounds have 3 coordinates and the points have 2; give as many");
}

}  // namespace
}  // namespace taut::test
