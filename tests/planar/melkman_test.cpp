#include "support/oracle.hpp"
#include "support/paths.hpp"
#include "taut/convex_hull.hpp"

namespace taut::test {
namespace {

TEST(PolylineHull, IsTheHullOfASimplePath) {
  for (const std::string& kind : path_kinds()) {
    for (std::size_t count = 0; count < 300; count += 1 + count / 3) {
      for (std::uint64_t seed = 0; seed < 8; ++seed) {
        const auto path = simple_path(kind, count, seed);
        ASSERT_FALSE(crosses_itself(path)) << kind << ' ' << count << ' ' << seed;
        ASSERT_TRUE(is_hull_of(polyline_hull(path), path)) << kind << ' ' << count << ' ' << seed;
      }
    }
  }
}

TEST(PolylineHull, TakesAClosedPolygon) {
  const std::vector<Point2> ring{{1, 0}, {2, 0}, {2, 2}, {1, 1}, {0, 2}, {0, 0}, {1, 0}};
  EXPECT_EQ(polyline_hull(ring).indices(), (std::vector<std::int64_t>{5, 1, 2, 4}));
}

TEST(PolylineHull, ALineThatCrossesItselfStillGivesAConvexPolygon) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Hull2 hull = polyline_hull(family("lattice").planar(40, seed));
    EXPECT_EQ(convex_hull(hull.vertices()).vertices(), hull.vertices());
  }
}

}  // namespace
}  // namespace taut::test
