#include <cmath>

#include "support/steps.hpp"
#include "taut/globe.hpp"

namespace taut::test {
namespace {

TEST(Bounds, GlobeTakesNLogNAndLocatesInLogH) {
  std::vector<double> building;
  std::vector<double> locating;
  for (const double n : {1024, 8192, 65536}) {
    std::vector<Point2> ring(static_cast<std::size_t>(n));
    for (std::size_t i = 0; i < ring.size(); ++i) ring[i] = {360 * static_cast<double>(i) / n, 40};
    GlobeHull hull;
    building.push_back(steps_of([&] { hull = globe_hull(ring, 1); }) / (n * std::log2(n)));
    locating.push_back(steps_of([&] { return hull.locate({33, 41}); }) / std::log2(n));
  }
  EXPECT_TRUE(stays_flat(building, 1.3));
  EXPECT_TRUE(stays_flat(locating, 1.3));
}

}  // namespace
}  // namespace taut::test
