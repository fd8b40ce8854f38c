#include <future>

#include "support/each_cloud.hpp"

namespace taut::test {
namespace {

TEST(DelaunayUnderThreads, GivesTheSameAsOne) {
  for (const Cloud& points :
       {lattice(150, 2), lattice(24, 3), rotated(lattice(100, 2), 1),
        cloud_family("cube").points(30'000, 2, 1), cloud_family("bell").points(12'000, 3, 1),
        cloud_family("sphere").points(9000, 2, 1), cloud_family("clipped").points(9000, 3, 1),
        cloud_family("cube").points(700, 4, 1)}) {
    for (const bool furthest : {false, true}) {
      const Delaunay alone = delaunay(view_of(points), {furthest, 1});
      const Delaunay together = delaunay(view_of(points), {furthest, 5});
      EXPECT_TRUE(alone == together && alone.neighbours() == together.neighbours())
          << points.size();
      EXPECT_TRUE(voronoi(alone, 1) == voronoi(alone, 3)) << points.size();
    }
  }
}

TEST(DelaunayUnderThreads, OneTriangulationLocatesForAll) {
  const Cloud points = lattice(100, 2);
  const Delaunay made = delaunay(view_of(points));
  auto other = std::async(std::launch::async, [&] { return made.locate(view_of(points), 2); });
  EXPECT_EQ(made.locate(view_of(points), 1), other.get());
}

TEST(IntersectionsUnderThreads, GiveTheSameAsOne) {
  std::vector<double> rows = cloud_family("sphere").points(9000, 4, 1).entries();
  for (std::size_t i = 3; i < rows.size(); i += 4)
    rows[i] = -std::hypot(rows[i - 1], rows[i - 2], rows[i - 3]);
  const PointViewN view(rows.data(), rows.size() / 4, 4);
  const HalfspaceIntersection alone = halfspace_intersection(view, {.threads = 1});
  EXPECT_EQ(alone.vertices.size(), 2U * 9000 - 4);
  EXPECT_TRUE(alone == halfspace_intersection(view, {.threads = 3}));
  const Cloud points = cloud_family("bell").points(2000, 2, 1);
  const HullN bounds = hull_of(cloud_family("sphere").points(20, 2, 1));
  EXPECT_TRUE(voronoi(view_of(points), bounds, {.threads = 1}) ==
              voronoi(view_of(points), bounds, {.threads = 3}));
}

}  // namespace
}  // namespace taut::test
