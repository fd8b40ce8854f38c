#include <cmath>

#include "base/source.hpp"
#include "exact/hinge.hpp"
#include "spatial/hierarchy.hpp"
#include "support/awkward.hpp"
#include "support/families.hpp"
#include "support/steps.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

template <class Point>
double steps_per_point(const std::vector<Point>& points, Algorithm algorithm) {
  return steps_of([&] {
           (void)convex_hull(points, {algorithm, 1});
         }) /
         static_cast<double>(points.size());
}

TEST(Bounds, PreparataHongIsNLogN) {
  std::vector<double> sphere;
  std::vector<double> lifted;
  std::vector<double> parabola;
  std::vector<double> walked;
  for (int bits = 10; bits <= 16; bits += 2) {
    std::vector<Point3> grid;
    std::vector<Point2> curve;
    for (int i = 0; i < 1 << bits; ++i) {
      const double x = i >> bits / 2;
      const double y = i % (1 << bits / 2);
      grid.push_back({x, y, x * x + y * y});
      curve.push_back({y * 1000 + x, (y * 1000 + x) * (y * 1000 + x)});
    }
    const auto cost = [&](const auto& points) {
      return steps_per_point(points, Algorithm::preparata_hong) / bits;
    };
    sphere.push_back(cost(family("sphere").spatial(1 << bits, 0)));
    lifted.push_back(cost(grid));
    parabola.push_back(cost(curve));
    walked.push_back(steps_per_point(curve, Algorithm::divide_and_conquer) / bits);
  }
  EXPECT_TRUE(stays_flat(sphere, 1.15));
  EXPECT_TRUE(stays_flat(lifted, 1.15));
  EXPECT_TRUE(stays_flat(parabola, 1.15));
  EXPECT_TRUE(stays_flat(walked, 1.15));
}

/// A box's corners hide the rest, although each group has many vertices.
TEST(Bounds, OutputSensitiveAlgorithmsAreLinearForAFixedHull) {
  for (const char* name : {"sphere", "lattice"}) {
    std::vector<double> chan2;
    std::vector<double> chan3;
    std::vector<double> bridges;
    for (std::size_t n = 1 << 11; n <= 1 << 17; n *= 4) {
      auto flat = family(name).planar(1 << 17, 0);
      auto solid = family(name).spatial(1 << 17, 0);
      flat.resize(n);
      solid.resize(n);
      double reach = 0;
      for (std::size_t i = 0; i < n; ++i)
        reach = std::max({reach, std::abs(flat[i].x), std::abs(solid[i].x)});
      for (std::size_t k = 0; k < 8; ++k) {
        const auto end = [&](std::size_t bit) {
          return (k & bit) != 0 ? std::ceil(reach) : -std::ceil(reach);
        };
        solid[k * n / 8] = {end(1), end(2), end(4)};
        flat[k * n / 8] = {end(1), end(2)};
      }
      chan2.push_back(steps_per_point(flat, Algorithm::chan));
      chan3.push_back(steps_per_point(solid, Algorithm::chan));
      // A few sampled medians decide this one's cost, so it is summed over several orders.
      bridges.push_back(0);
      for (int order = 0; order < 12; ++order) {
        std::rotate(flat.begin(), flat.begin() + 37, flat.end());
        bridges.back() += steps_per_point(flat, Algorithm::kirkpatrick_seidel);
      }
    }
    EXPECT_TRUE(stays_flat(chan2, 1.15)) << name;
    EXPECT_TRUE(stays_flat(chan3, 1.15)) << name;
    EXPECT_TRUE(stays_flat(bridges, 1.15)) << name;
  }
}

TEST(Bounds, TheEnvelopeIsLinearForAFixedOutput) {
  std::vector<double> costs;
  for (std::size_t n = 1 << 11; n <= 1 << 17; n *= 4) {
    const auto points = family("cube").planar(2 * n, 0);
    std::vector<Segment> segments;
    for (std::size_t i = 0; i < n; ++i) segments.push_back({points[2 * i], points[2 * i + 1]});
    for (int k = 0; k < 40; ++k)
      segments[k * n / 40] = {{k / 20.0 - 1.01, -2}, {k / 20.0 - 0.92, -3}};
    costs.push_back(steps_of([&] { EXPECT_EQ(lower_envelope(segments).size(), 40U); }) /
                    static_cast<double>(n));
  }
  EXPECT_TRUE(stays_flat(costs, 1.15));
}

/// The apex of a cone has every other vertex for a neighbour, which defeats a scan of neighbours.
TEST(Bounds, AWrappingQueryIsLogarithmic) {
  using namespace detail;
  for (const bool is_cone : {false, true}) {
    std::vector<double> costs;
    for (int bits = 7; bits <= 15; bits += 2) {
      std::vector<Point3> points = family("sphere").spatial(1 << bits, 0);
      for (std::size_t i = 1; is_cone && i < points.size(); ++i) {
        points[i] = {std::cos(static_cast<double>(i)), std::sin(static_cast<double>(i)), -1};
      }
      const Hull3 hull = convex_hull(points);
      const Hierarchy hierarchy(Source<3>(hull.vertices()).sites());
      Random random(1);
      double most = 0;
      for (int query = 0; query < 100; ++query) {
        const Hinge hinge{
            {3, 5 * random.real(), 9}, {3, 5 * random.real(), 9 * random.real() - 9}, {0, 0, 0}};
        const auto before = [&](const Site3& a, const Site3& b) {
          return hinge.meets_before(a, b);
        };
        const auto seen = [&](auto& p, auto& q, auto& r) { return hinge.seen_from_eye(p, q, r); };
        const Site3* found = nullptr;
        most = std::max(most, steps_of([&] { found = &hierarchy.least(before, seen); }));
        ASSERT_EQ(found, &*std::min_element(hierarchy.vertices().begin(),
                                            hierarchy.vertices().end(), before));
      }
      costs.push_back(most / bits);
    }
    EXPECT_TRUE(stays_flat(costs, 1.6)) << is_cone;
  }
}

TEST(Bounds, AutomaticOnANeedleCostsLittleMoreThanPreparataHong) {
  for (const std::size_t count : {500, 20'000, 140'000}) {
    for (const std::size_t rings : {2, 7, 100}) {
      const std::vector<Point3> points = needle(count, rings);
      EXPECT_TRUE(stays_flat({steps_per_point(points, Algorithm::preparata_hong),
                              steps_per_point(points, Algorithm::automatic)},
                             1.4))
          << count << ' ' << rings;
    }
  }
}

TEST(Bounds, AutomaticCostsTheSameAtEveryScale) {
  std::vector<double> costs;
  for (const int exponent : {0, -400, 400, -1000, 1020}) {
    std::vector<Point3> points = family("sphere").spatial(5000, 0);
    for (Point3& p : points)
      p = {std::ldexp(p.x, exponent), std::ldexp(p.y, exponent), std::ldexp(p.z, exponent)};
    costs.push_back(steps_per_point(points, Algorithm::automatic));
  }
  EXPECT_TRUE(stays_flat(costs, 1.1));
}

TEST(Bounds, OneVastPointDoesNotSetTheScaleOfTheRest) {
  std::vector<double> costs;
  for (const std::size_t position : {5, 0, 2500, 4999}) {
    std::vector<Point3> points = family("sphere").spatial(5000, 0);
    points[position] = {1e200, 1e200, 1e200};
    costs.push_back(steps_per_point(points, Algorithm::automatic));
  }
  EXPECT_TRUE(stays_flat(costs, 1.5));
}

/// Heights underflow here, so Quickhull takes the points in their order and would be quadratic. One
/// vast point keeps the rest from being scaled up.
TEST(Bounds, AutomaticIsNLogNWhereItsFastMethodsAreNot) {
  std::vector<double> costs;
  for (int bits = 9; bits <= 13; bits += 2) {
    std::vector<Point3> points{{-0x1p900, -0x1p900, -0x1p900}};
    for (int i = 0; i < 1 << bits; ++i) {
      const double t = i;
      points.push_back({t * DBL_TRUE_MIN, t * t * DBL_TRUE_MIN, t * t * t * DBL_TRUE_MIN});
    }
    costs.push_back(steps_per_point(points, Algorithm::automatic) / bits);
  }
  EXPECT_TRUE(stays_flat(costs, 1.5));
}

}  // namespace
}  // namespace taut::test
