#include <bit>
#include <optional>

#include "shape/probes.hpp"
#include "support/each_family.hpp"

namespace taut::test {
namespace {

using EnclosingBall = EachFamily;
INSTANTIATE_TEST_SUITE_P(, EnclosingBall, all_families(), testing::PrintToStringParamName());

Rational squared_distance(const Exact& a, const Exact& b) { return dot(a - b, a - b); }

/// The point of their affine hull that is equally far from all, by Gram and Schmidt.
std::optional<Exact> circumcentre(const std::vector<Exact>& points) {
  Exact centre = points[0];
  std::vector<Exact> basis;
  for (std::size_t i = 1; i < points.size(); ++i) {
    Exact fresh = points[i] - points[0];
    for (const Exact& old : basis) {
      const Rational share = dot(fresh, old) / dot(old, old);
      for (std::size_t k = 0; k < 3; ++k) fresh[k] -= share * old[k];
    }
    if (is_zero(fresh)) return std::nullopt;
    const Rational step =
        (squared_distance(points[i], centre) - squared_distance(points[0], centre)) /
        (2 * dot(fresh, fresh));
    for (std::size_t k = 0; k < 3; ++k) centre[k] += step * fresh[k];
    basis.push_back(fresh);
  }
  return centre;
}

template <class Point>
Rational squared_reach(const Exact& centre, const std::vector<Point>& points) {
  Rational most = 0;
  for (const Point& p : points) most = std::max(most, squared_distance(exact(p), centre));
  return most;
}

template <class Point>
Exact centre_by_brute_force(const std::vector<Point>& points) {
  Exact best = exact(points[0]);
  Rational least = squared_reach(best, points);
  for (unsigned subset = 1; subset < 1U << points.size(); ++subset) {
    if (std::popcount(subset) > 4) continue;
    std::vector<Exact> chosen;
    for (std::size_t i = 0; i < points.size(); ++i) {
      if ((subset >> i & 1) != 0) chosen.push_back(exact(points[i]));
    }
    const std::optional<Exact> centre = circumcentre(chosen);
    if (!centre || squared_distance(*centre, chosen[0]) >= least) continue;
    if (const Rational own = squared_reach(*centre, points); own < least) {
      best = *centre;
      least = own;
    }
  }
  return best;
}

template <class Hull>
void expect_least_radius_that_holds(const Hull& hull) {
  const auto [centre, radius] = min_enclosing_ball(hull);
  const Rational needed = squared_reach(exact(centre), hull.vertices());
  const Rational less = std::nextafter(radius, 0.0);
  EXPECT_TRUE(std::isinf(radius) || Rational(radius) * radius >= needed);
  EXPECT_TRUE(radius == 0 || less * less < needed);
}

template <class Hull>
void expect_true_centre(const Hull& hull) {
  const Exact truth = centre_by_brute_force(hull.vertices());
  const Exact found = exact(min_enclosing_ball(hull).centre);
  for (std::size_t k = 0; k < 3; ++k) EXPECT_TRUE(is_near(found[k].get_d(), truth[k], 0));
}

TEST_P(EnclosingBall, HasTheCentreThatBruteForceFinds) {
  for (const std::size_t count : {1, 2, 3, 4, GetParam().is_slow ? 5 : 8}) {
    expect_true_centre(convex_hull(GetParam().planar(count, 0)));
    expect_true_centre(convex_hull(GetParam().spatial(count, 0)));
  }
}

TEST_P(EnclosingBall, HasTheLeastRadiusThatHoldsEveryVertex) {
  for (const std::size_t count : {1, 2, 3, 100}) {
    expect_least_radius_that_holds(convex_hull(GetParam().planar(count, 1)));
    expect_least_radius_that_holds(convex_hull(GetParam().spatial(count, 1)));
  }
}

TEST(EnclosingBallCases, PointsOfOneSphereOrCircleGiveItExactly) {
  std::vector<Point3> sphere;
  std::vector<Point3> tilted_circle;
  std::vector<Point2> circle;
  for (int x = -65; x <= 65; ++x) {
    for (int y = -65; y <= 65; ++y) {
      const double z = std::sqrt(std::max(0, 65 * 65 - x * x - y * y));
      if (std::floor(z) * z + x * x + y * y != 65 * 65) continue;
      for (const double side : {z, -z}) sphere.push_back({x + 1e9, y - 7.0, side});
      if (z != 0) continue;
      circle.push_back({x + 1e9, y - 7.0});
      tilted_circle.push_back({3.0 * x, 5.0 * y, 4.0 * x + 1});
    }
  }
  const Ball<Point3> ball = min_enclosing_ball(convex_hull(sphere));
  EXPECT_TRUE(ball.centre == (Point3{1e9, -7, 0}) && ball.radius == 65);
  const Ball<Point3> flat = min_enclosing_ball(convex_hull(tilted_circle));
  EXPECT_TRUE(flat.centre == (Point3{0, 0, 1}) && flat.radius == 325);
  const Ball<Point2> disc = min_enclosing_ball(convex_hull(circle));
  EXPECT_TRUE(disc.centre == (Point2{1e9, -7}) && disc.radius == 65);
}

TEST(EnclosingBallCases, APointOutsideByLessThanARoundingStillMovesTheCentre) {
  expect_true_centre(convex_hull(std::vector<Point2>{{0, 0}, {2, 0}, {1e-22, 2e-11}}));
}

TEST(EnclosingBallCases, TheLargestAndSmallestDoublesMayMeet) {
  constexpr double big = DBL_MAX / 2;
  constexpr double tiny = DBL_TRUE_MIN;
  expect_true_centre(convex_hull(std::vector<Point3>{{big, tiny, -tiny},
                                                     {tiny, big, tiny},
                                                     {-tiny, tiny, big},
                                                     {big, 3 * tiny, -2 * tiny},
                                                     {2 * tiny, big, -tiny}}));
}

TEST(EnclosingBallCases, AnEmptyHullHasNone) {
  EXPECT_THROW((void)min_enclosing_ball(Hull2()), InvalidInput);
  EXPECT_THROW((void)min_enclosing_ball(Hull3()), InvalidInput);
}

}  // namespace
}  // namespace taut::test
