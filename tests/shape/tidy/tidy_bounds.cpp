#include "shape/noisy.hpp"
#include "support/steps.hpp"

namespace taut::test {
namespace {

template <class Make>
void expect_near_linear(const Make& hull_and_tolerance) {
  std::vector<double> costs;
  for (int bits = 10; bits <= 14; bits += 2) {
    const auto given = hull_and_tolerance(1 << bits);
    const double steps = steps_of([&] { (void)tidy(given.first, given.second); });
    costs.push_back(steps / static_cast<double>(given.first.vertices().size()) / bits);
  }
  // Quadratic work would make it 11.
  EXPECT_TRUE(stays_flat(costs, 2.5));
}

TEST(Bounds, TidyingIsNearLinear) {
  for (const double tolerance : {1e-12, 0.01, 0.3}) {
    SCOPED_TRACE(tolerance);
    expect_near_linear(
        [&](int n) { return std::pair(convex_hull(family("sphere").spatial(n, 0)), tolerance); });
    expect_near_linear(
        [&](int n) { return std::pair(convex_hull(family("sphere").planar(n, 0)), tolerance); });
    expect_near_linear([&](int n) { return std::pair(convex_hull(prism(n / 2, 1)), tolerance); });
    expect_near_linear(
        [&](int n) { return std::pair(convex_hull(turned(prism(n / 2, 1), 0)), tolerance); });
    expect_near_linear([&](int n) {
      std::vector<Point3> cone = prism(n, 1);
      for (Point3& p : cone) p = p.z > 0 ? Point3{0, 0, 1} : p;
      return std::pair(convex_hull(turned(cone, 0)), tolerance);
    });
    expect_near_linear([&](int n) {
      std::vector<Point3> lathed = prism(n / 2, 1);
      for (Point3& p : lathed) p = p.z > 0 ? Point3{1e-16 * p.x, 1e-16 * p.y, 1} : p;
      return std::pair(convex_hull(lathed), tolerance);
    });
  }
}

}  // namespace
}  // namespace taut::test
