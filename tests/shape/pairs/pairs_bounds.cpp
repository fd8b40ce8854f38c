#include <cmath>

#include "support/families.hpp"
#include "support/steps.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

TEST(Bounds, TangentsAreLogarithmicAndMergesLinear) {
  std::array<std::vector<double>, 6> costs;
  for (std::size_t n = 1 << 9; n <= 1 << 15; n *= 8) {
    std::vector<Point2> circle = family("sphere").planar(n, 0);
    std::vector<Point3> sphere = family("sphere").spatial(n, 0);
    const Hull2 a = convex_hull(circle);
    const Hull3 solid = convex_hull(sphere, {.threads = 1});
    const Hull2 crossing = convex_hull(family("sphere").planar(n, 1));
    // No axis parts them.
    for (Point2& p : circle) p = {p.x + 1.5, p.y + 1.5};
    for (Point3& p : sphere) p = {p.x + 1.3, p.y + 1.3, p.z - 1.3};
    const Hull2 b = convex_hull(circle);
    const Hull3 other = convex_hull(sphere, {.threads = 1});
    const auto h = static_cast<double>(n);
    costs[0].push_back(steps_of([&] { return common_tangents(a, b).value(); }) / std::log2(h));
    costs[1].push_back(steps_of([&] { return separating_tangents(b, a).value(); }) / std::log2(h));
    costs[2].push_back(steps_of([&] { return merge(a, crossing); }) / h);
    costs[3].push_back(steps_of([&] { return a.encloses(crossing); }) / h);
    costs[4].push_back(steps_of([&] { return merge(solid, other, {.threads = 1}); }) / h);
    const Hull3 segment = convex_hull(std::vector<Point3>{{2, 0, -1}, {0, 3, 1}});
    costs[5].push_back(steps_of([&] { return merge(segment, solid, {.threads = 1}); }) / h);
  }
  for (const std::vector<double>& own : costs) EXPECT_TRUE(stays_flat(own, 1.25));
}

}  // namespace
}  // namespace taut::test
