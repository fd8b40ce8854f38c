#include <array>
#include <cmath>

#include "support/awkward.hpp"
#include "support/families.hpp"
#include "support/steps.hpp"
#include "taut/taut.hpp"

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

/// The steps of `nearest` for points that `place` puts by two numbers from -1 to 1.
template <class Place>
double nearest_steps(const Hull3& hull, const Place& place) {
  std::vector<Point3> queries;
  for (const Point2& p : family("cube").planar(100, 0)) queries.push_back(place(p.x, p.y));
  const auto ask = [&] { (void)nearest(hull, PointView3(&queries[0].x, queries.size()), 1); };
  ask();
  return steps_of(ask);
}

TEST(Bounds, NearestGrowsSlowlyWithTheSidesOfPrismsAndCones) {
  const auto over_cap = [](double a, double b) { return Point3{0.7 * a, 0.7 * b, 1.001}; };
  const auto under_cap = [](double a, double b) { return Point3{0.7 * a, 0.7 * b, 0.999}; };
  const auto over_tip = [](double a, double b) { return Point3{0.3 * a, 0.3 * b, 2}; };
  const auto beside = [](double a, double b) {
    return Point3{1.01 * std::cos(3 * a), 1.01 * std::sin(3 * a), 0.4 + 0.4 * b};
  };
  std::array<std::vector<double>, 7> costs;
  for (const std::size_t sides : {2000, 20'000}) {
    std::vector<Point3> points = prism(sides);
    const Hull3 upright = convex_hull(points);
    for (Point3& p : points) p = tilted(p);
    const Hull3 askew = convex_hull(points);
    const Hull3 pointed = convex_hull(cone(sides));
    const Hull3 round = convex_hull(family("sphere").spatial(sides, 0));
    costs[0].push_back(nearest_steps(upright, over_cap));
    costs[1].push_back(nearest_steps(upright, under_cap));
    costs[2].push_back(
        nearest_steps(askew, [&](double a, double b) { return tilted(over_cap(a, b)); }));
    costs[3].push_back(
        nearest_steps(askew, [&](double a, double b) { return tilted(beside(a, b)); }));
    costs[4].push_back(nearest_steps(pointed, over_tip));
    costs[5].push_back(nearest_steps(pointed, beside));
    costs[6].push_back(nearest_steps(round, [](double a, double b) {
      return Point3{9 * a, 9 * b, 30};
    }));
  }
  for (std::size_t k = 0; k < costs.size(); ++k) EXPECT_TRUE(stays_flat(costs[k], 2)) << k;
}

TEST(Bounds, TheDiameterOfASphereIsNearlyLinear) {
  std::vector<double> costs;
  for (const std::size_t count : {10'000, 100'000}) {
    const Hull3 hull = convex_hull(family("sphere").spatial(count, 0));
    costs.push_back(steps_of([&] { (void)diameter(hull); }));
  }
  EXPECT_TRUE(stays_flat(costs, 17));
}

}  // namespace
}  // namespace taut::test
