#include <hwy/targets.h>

#include "hull/tuned/path.hpp"
#include "planar/algorithms.hpp"
#include "spatial/few_points.hpp"
#include "support/awkward.hpp"
#include "support/each_family.hpp"
#include "support/oracle.hpp"
#include "support/parts.hpp"
#include "taut/convex_hull.hpp"
#include "taut/error.hpp"

namespace taut::test {
namespace {

template <class Point>
void check(const std::vector<Point>& points, bool with_measures) {
  const auto hull = convex_hull(points, {.threads = 1});
  ASSERT_TRUE(is_hull_of(hull, points)) << points.size() << " points";
  if (with_measures) {
    ASSERT_TRUE(has_accurate_measures(hull)) << points.size() << " points";
  }
}

template <class Point>
void check_repeatable(const std::vector<Point>& points) {
  const auto hull = convex_hull(points, {.threads = 1});
  ASSERT_TRUE(is_hull_of(hull, points)) << points.size() << " points";
  for (const unsigned threads : {0, 2, 7}) {
    ASSERT_TRUE(convex_hull(points, {.threads = threads}) == hull) << threads << " threads";
  }
}

using Automatic = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Automatic, all_families(), testing::PrintToStringParamName());

TEST_P(Automatic, FewPoints) {
  for (std::size_t count = 0; count < 70; count += 1 + count / 8) {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
      SCOPED_TRACE(seed);
      check(GetParam().planar(count, seed), true);
      check(GetParam().spatial(count, seed), true);
    }
  }
}

TEST_P(Automatic, AroundEachThreshold) {
  for (const std::size_t limit : {detail::few_points_limit + 1, std::size_t{4096}}) {
    check(GetParam().planar(limit - 1, 2), true);
    check(GetParam().planar(limit, 3), false);
  }
  for (const std::size_t limit : {65, 2048}) {
    check(GetParam().spatial(limit - 1, 2), true);
    check(GetParam().spatial(limit, 3), false);
  }
}

TEST_P(Automatic, ManyPointsOnAnyNumberOfThreads) {
  // Either side of the first shared task, and past the first chunk of the culling pass.
  constexpr std::size_t shared = 2 * detail::Workers::grain;
  for (const std::size_t count : {shared - 1, shared, std::size_t{70000}}) {
    if (GetParam().is_slow && count != shared) continue;
    check_repeatable(GetParam().planar(count, count));
    check_repeatable(GetParam().spatial(count, count));
  }
}

TEST_P(Automatic, SameOnEveryInstructionSet) {
  for (const std::size_t count : {5, 33, 64, 999, 3000}) {
    const auto flat = GetParam().planar(count, 0);
    const auto solid = GetParam().spatial(count, 0);
    const Hull2 polygon = convex_hull(flat, {Algorithm::monotone_chain});
    const Hull3 polyhedron = convex_hull(solid, {Algorithm::quickhull});
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
      hwy::SetSupportedTargetsForTest(target);
      EXPECT_TRUE(same_bytes(convex_hull(flat), polygon)) << hwy::TargetName(target) << count;
      EXPECT_TRUE(same_bytes(convex_hull(solid), polyhedron)) << hwy::TargetName(target) << count;
    }
    hwy::SetSupportedTargetsForTest(0);
  }
}

// The vector passes for a few points are rounded, and must leave every close call to exact code.
TEST(AutomaticOnFewPoints, SeesAPointOneUlpOffAnEdgeOrAFace) {
  Random random(5);
  for (int trial = 0; trial < 3000; ++trial) {
    const double scale = std::ldexp(1, std::array{0, -1060, -198, 198, 1020}[trial % 5]);
    std::vector<Point3> solid;
    std::vector<Point2> flat;
    for (std::size_t i = 0; i < 12; ++i) {
      solid.push_back({random.real() * scale, random.real() * scale, random.real() * scale});
      flat.push_back({solid[i].x, solid[i].y});
    }
    const std::vector<Point2> ring = convex_hull(flat, {Algorithm::graham}).vertices();
    flat.push_back({ring[0].x / 2 + ring[1].x / 2, ring[0].y / 2 + ring[1].y / 2});
    const Hull3 hull = convex_hull(solid, {Algorithm::quickhull});
    const auto [a, b, c] = hull.triangles()[0];
    const auto within = [&, a = a, b = b, c = c](double Point3::*axis) {
      const std::vector<Point3>& at = hull.vertices();
      return at[a].*axis / 2 + at[b].*axis / 4 + at[c].*axis / 4;
    };
    solid.insert(solid.begin() + trial % 13,
                 {within(&Point3::x), within(&Point3::y), within(&Point3::z)});
    ASSERT_TRUE(same_bytes(convex_hull(flat), convex_hull(flat, {Algorithm::graham}))) << trial;
    ASSERT_TRUE(same_bytes(convex_hull(solid), convex_hull(solid, {Algorithm::quickhull})))
        << trial;
  }
}

// Nearly all their points are level with a triangle, or within a rounding of that.
TEST(AutomaticOnAwkwardInput, MachineParts) {
  for (const Part& part : parts()) {
    EXPECT_TRUE(is_hull_of(convex_hull(part.points), part.points)) << part.name;
  }
}

// Heights on a lattice are multiples of its cell. Here they are a few cells, and far under the
// error of the rounded test.
TEST(AutomaticOnAwkwardInput, LatticePointsOneStepOffASlantedSide) {
  Random random(11);
  for (int bits = 8; bits <= 46; bits += 2) {
    const auto whole = [&](int size) { return std::round(std::ldexp(random.real(), size)); };
    std::vector<Point3> points{{0, 0, -std::ldexp(1, bits)}};
    for (int i = 0; i < 300; ++i) {
      const double x = whole(bits);
      const double y = whole(bits);
      points.push_back({x, y, 3 * x - y + (i % 50 == 0 ? 1 : 0)});
    }
    check(points, false);
  }
}

// Some lattices are coarse enough for exact sums in doubles, and the others just too fine.
TEST(AutomaticOnAwkwardInput, PointsOnAndJustOffTheSidesOfAPolygon) {
  Random random(12);
  for (const int bits : {4, 20, 21, 22, 26, 30, 50}) {
    for (const double scale : {1.0, 0.1, 0x1p-420, 0x1p-1074}) {
      const double size = std::ldexp(1, bits) - 1;
      std::vector<Point2> points;
      for (int i = 0; i < 10'000; ++i) {
        const double t = std::round(size * std::abs(random.real()));
        const double off = i % 997 == 0 ? 1 : 0;
        const Point2 p = std::array<Point2, 4>{
            {{t, -off}, {size + t + off, 3 * t}, {2 * t, size + 2 * t + off}, {-off, t}}}[i % 4];
        points.push_back({scale * p.x, scale * p.y});
      }
      check(points, false);
    }
  }
}

TEST(AutomaticOnAwkwardInput, ANeedleWithCopies) {
  for (const std::size_t count : {30, 900, 9000}) check(needle(count, 3), false);
}

TEST(AutomaticOnAwkwardInput, VastPointsAreNotScaledDownIfThatWouldRoundOne) {
  const std::vector<Point2> flat{{0, 0}, {0x1p900, 0}, {0, 0x1p900}, {0x1p899, -0x1p-900}};
  EXPECT_EQ(convex_hull(flat).vertices().size(), 4U);
  std::vector<Point3> solid{{0, 0, 0x1p900}};
  for (const Point2& p : flat) solid.push_back({p.x, p.y, 0});
  check(flat, true);
  check(solid, true);
}

TEST(AutomaticAtScale, FindsLoneOutliersThatNoSampleHolds) {
  for (const char* name : {"ball", "cube", "plane", "one_point"}) {
    auto points = family(name).spatial(300000, 0);
    points[123457] = {1e3, 1e3, 1.5e3};
    points[299999] = {-1e3, 0.5, 1e-3};
    const Hull3 hull = convex_hull(points);
    for (const std::int64_t index : {123457, 299999}) {
      EXPECT_TRUE(std::binary_search(hull.indices().begin(), hull.indices().end(), index)) << name;
    }
  }
}

TEST(AutomaticAtScale, ThinsTheFacesOfABoxWithCopiesAndSignedZeros) {
  Random random(3);
  std::vector<Point3> points(70'000);
  std::vector<Point2> shadows;
  shadows.reserve(points.size());
  for (Point3& p : points) {
    p = {random.whole(0, 300), random.whole(0, 40), random.whole(0, 9)};
    double& flat = *std::array{&p.x, &p.y, &p.z}[random.below(3)];
    flat = std::array{0.0, -0.0, 300.0}[random.below(3)];
    shadows.push_back({p.x, p.y});
  }
  EXPECT_TRUE(same_bytes(convex_hull(points), convex_hull(points, {Algorithm::quickhull})));
  EXPECT_TRUE(is_hull_of(convex_hull(shadows), shadows));
}

TEST(AutomaticAtScale, ThinsTheSlantedSidesOfAPolygonOnAGrid) {
  Random random(4);
  const std::array<Point2, 5> corners{{{0, 0}, {2, -1}, {3, 1}, {3, 2}, {0, 1}}};
  std::vector<Point2> points(70'000);
  for (Point2& p : points) {
    const std::size_t k = random.below(corners.size());
    const Point2& from = corners[k];
    const Point2& to = corners[(k + 1) % corners.size()];
    const double along = random.whole(0, 9000);
    p = {9000 * from.x + along * (to.x - from.x), 9000 * from.y + along * (to.y - from.y)};
  }
  points[60'000].y = std::nextafter(points[60'000].y, HUGE_VAL);
  points[60'001].y = std::nextafter(points[60'001].y, -HUGE_VAL);
  EXPECT_TRUE(is_hull_of(convex_hull(points), points));
}

// The larger sizes leave the lattice on which a plane's heights are exact. Plain doubles lose the
// small step of the points that are off a side.
TEST(AutomaticAtScale, ThinsTheSlantedSidesOfASolidOnAGrid) {
  Random random(5);
  for (const int size : {40, 9000, 1 << 21, 1 << 25}) {
    std::vector<Point3> points(30'000);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const double x = random.whole(-size / 2, size / 2);
      const double y = i % 5000 == 17 ? 0 : random.whole(-size / 2, size / 2);
      const double z = size - std::abs(x) - std::abs(y);
      points[i] = {x, y, i % 2 == 0 ? z : -z};
    }
    points[12'345] = {size / 4.0 + 0x1p-3, size / 4.0,
                      std::nextafter(size / 2.0 - 0x1p-3, HUGE_VAL)};
    EXPECT_TRUE(same_bytes(convex_hull(points), convex_hull(points, {Algorithm::preparata_hong})))
        << size;
  }
}

TEST(AutomaticAtScale, PointsThatOnlyLookCollinear) {
  std::vector<Point3> points(1000);
  for (int i = 0; i < 1000; ++i) points[i] = {1.0 * i, 2.0 * i, -3.0 * i};
  for (const std::size_t stray : {0, 1, 2}) {
    if (stray > 0) points[stray].y += static_cast<double>(stray);
    if (stray > 1) points[stray].z += 1;
    EXPECT_EQ(convex_hull(points).dimension(), static_cast<int>(stray + 1));
    check(points, false);
  }
  points[1].x = NAN;
  EXPECT_THROW(static_cast<void>(convex_hull(points)), InvalidInput);
}

TEST(AutomaticAtScale, ThinningKeepsAPointOneUlpOutsideEachSideOfASquare) {
  Random random(6);
  std::vector<Point2> points(8000);
  for (Point2& p : points) {
    p = {random.whole(1, 9000), random.whole(1, 9000)};
    (random.below(2) == 0 ? p.x : p.y) = random.below(2) == 0 ? 1 : 9000;
  }
  const double low = std::nextafter(1, 0);
  const double high = std::nextafter(9000, HUGE_VAL);
  for (const Point2 stray :
       {Point2{low, 4000}, Point2{high, 4000}, Point2{4000, low}, Point2{4000, high}}) {
    points[4321] = stray;
    EXPECT_TRUE(is_hull_of(convex_hull(points), points));
  }
}

TEST(AutomaticAtScale, SharedInsertionKeepsTheLowestOfRepeatedPoints) {
  std::vector<Point3> points = family("sphere").spatial(30000, 0);
  const Hull3 once = convex_hull(points, {.threads = 1});
  for (std::size_t i = 30000; i-- > 0;) points.push_back(Point3(points[i]));
  for (const unsigned threads : {1, 2, 5}) {
    const Hull3 twice = convex_hull(points, {.threads = threads});
    EXPECT_TRUE(twice.indices() == once.indices() && twice.faces() == once.faces());
  }
}

}  // namespace
}  // namespace taut::test
