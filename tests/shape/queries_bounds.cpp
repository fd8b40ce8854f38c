#include <cmath>

#include "support/families.hpp"
#include "support/steps.hpp"
#include "taut/convex_hull.hpp"

namespace taut::test {
namespace {

/// The long thin triangles of a cone defeat the walk, so there it is the hierarchy that answers.
TEST(Bounds, QueriesOnAPolyhedronAreLogarithmic) {
  for (const bool is_cone : {false, true}) {
    std::vector<double> costs;
    for (int bits = 9; bits <= 15; bits += 3) {
      std::vector<Point3> points = family("sphere").spatial(1 << bits, 0);
      for (std::size_t i = 1; is_cone && i < points.size(); ++i) {
        points[i] = {std::cos(static_cast<double>(i)), std::sin(static_cast<double>(i)), -1};
      }
      const Hull3 hull = convex_hull(points);
      double most = 0;
      for (const bool is_built : {false, true}) {
        for (const Point3& q : family("ball").spatial(2000, 0)) {
          const double steps = steps_of([&] { (void)hull.locate(q), (void)hull.extreme(q); });
          most = is_built ? std::max(most, steps) : 0;
        }
      }
      costs.push_back(most / bits);
    }
    EXPECT_TRUE(stays_flat(costs, 1.5)) << is_cone;
  }
}

}  // namespace
}  // namespace taut::test
