#include "support/clouds.hpp"
#include "support/steps.hpp"
#include "taut/delaunay.hpp"

namespace taut::test {
namespace {

double steps_for_each(const Cloud& points) {
  const double steps = steps_of(
      [&] { return delaunay(view_of(points), {.threads = 1}).locate(view_of(points), 1); });
  return steps / static_cast<double>(points.size());
}

Cloud with_outlier(const Cloud& points) {
  std::vector<double> entries = points.entries();
  entries[0] = 1e12;
  return {entries, points.width()};
}

TEST(Bounds, DelaunayTakesAsManyStepsForEachOfManyPointsAsOfFew) {
  for (const std::size_t width : {2, 3}) {
    const double few = steps_for_each(cloud_family("bell").points(2000, width, 1));
    const Cloud many = cloud_family("bell").points(64'000, width, 1);
    EXPECT_LT(steps_for_each(many), 1.25 * few);
    EXPECT_LT(steps_for_each(with_outlier(many)), 1.5 * few);
  }
  EXPECT_LT(steps_for_each(lattice(250, 2)), 1.25 * steps_for_each(lattice(50, 2)));
}

}  // namespace
}  // namespace taut::test
