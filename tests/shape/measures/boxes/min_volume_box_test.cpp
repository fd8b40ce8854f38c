#include "shape/measures/boxes/box_oracle.hpp"
#include "shape/measures/tight_box.hpp"
#include "shape/probes.hpp"
#include "support/awkward.hpp"
#include "support/each_family.hpp"

namespace taut::test {
namespace {

using SmallestBox = EachFamily;
INSTANTIATE_TEST_SUITE_P(, SmallestBox, all_families(), testing::PrintToStringParamName());

const std::vector<Point3> tetrahedron{{0, 0, 0}, {0, 1, 1}, {1, 0, 1}, {1, 1, 0}};

double least_volume(const std::vector<Point3>& points) {
  return min_volume_box(convex_hull(points), 1).volume;
}

std::vector<Point3> stretched(std::vector<Point3> points, const Point3& by) {
  for (Point3& p : points) p = {p.x * by.x, p.y * by.y, p.z * by.z};
  return points;
}

TEST_P(SmallestBox, HoldsTheHullTightlyAndNoFlushBoxIsSmaller) {
  for (const std::size_t count : {1, 2, 3, 4, 30}) {
    const Hull3 hull = convex_hull(GetParam().spatial(count, 0));
    const Rational size = exact_diameter(hull.vertices());
    const OrientedBox box = min_volume_box(hull);
    expect_tight(box, hull, size);
    for (std::size_t k = 0; k < 3; ++k) {
      EXPECT_NEAR(inner(box.axes[k], box.axes[k]), 1, 1e-15);
      EXPECT_NEAR(inner(box.axes[k], box.axes[(k + 1) % 3]), 0, 1e-15);
    }
    if (size > DBL_MAX) continue;
    Rational own = 1;
    Rational flush = 1 + 1e-9;
    for (const double side : box.sides) own *= side;
    for (const double side : oriented_box(hull).sides) flush *= side + size / 1e14 + DBL_TRUE_MIN;
    EXPECT_LE(own, flush);
  }
}

TEST(SmallestBoxCases, AgreesWithASearchOfAllEdgePairs) {
  int without_flush_face = 0;
  for (const char* name : {"tiny_lattice", "rotated_lattice", "octahedron", "jittered_corners",
                           "cylinder", "cone", "moment_curve", "cube", "sphere"}) {
    for (std::size_t count = 4; count <= 8; ++count) {
      const Hull3 hull = convex_hull(family(name).spatial(count, 1));
      if (hull.volume() < 1e-6) continue;
      const double found = min_volume_box(hull).volume;
      const double flush = oriented_box(hull).volume;
      EXPECT_NEAR(found / std::min(flush, volume_by_all_edge_pairs(hull, 90)), 1, 1e-9)
          << name << count;
      without_flush_face += found < 0.999 * flush ? 1 : 0;
    }
  }
  EXPECT_GE(without_flush_face, 5);
}

// The cells of the search are fixed, so each turn puts the minimum somewhere else among them.
TEST(SmallestBoxCases, IsTheSameHoweverTheHullIsTurned) {
  Random random(1);
  for (const char* name : {"lattice_ball", "cylinder", "cone", "cube", "sphere"}) {
    for (const Point3& shape : {Point3{1, 1, 1}, {1, 1, 1e-4}, {1, 1e-4, 1e-4}, {1, 1e-2, 1e-4}}) {
      const std::vector<Point3> points = stretched(family(name).spatial(60, 2), shape);
      const double volume = least_volume(points);
      for (int turn = 0; turn < 3; ++turn)
        EXPECT_NEAR(least_volume(turned_at_random(points, random)) / volume, 1, 1e-9) << name;
    }
  }
}

TEST(SmallestBoxCases, ARegularTetrahedronTouchesItsCubeOnlyAlongEdges) {
  EXPECT_EQ(least_volume(tetrahedron), 1);
  EXPECT_NEAR(oriented_box(convex_hull(tetrahedron)).volume, 2, 1e-12);
  Random random(2);
  for (int turn = 0; turn < 20; ++turn) {
    std::vector<Point3> points = turned_at_random(tetrahedron, random);
    EXPECT_NEAR(least_volume(points), 1, 1e-11);
    for (const double scale : {1e-300, 1e300}) {
      const Hull3 hull = convex_hull(stretched(points, {scale, scale, scale}));
      for (const double side : min_volume_box(hull).sides) EXPECT_NEAR(side / scale, 1, 1e-11);
    }
  }
  EXPECT_NEAR(least_volume({{1e15, 0, 0}, {1e15 + 4, 3, 0}, {1e15 + 3, 4, 3}, {1e15 + 3, -1, 3}}),
              least_volume({{0, 0, 0}, {4, 3, 0}, {3, 4, 3}, {3, -1, 3}}), 1e-12);
}

TEST(SmallestBoxCases, APrismWithManyEqualBoxesGetsOneOfThem) {
  Random random(3);
  for (const int sides : {4, 12, 64}) {
    const double across = 2 * std::cos(std::numbers::pi / sides);
    for (const double height : {1e-5, 3.0, 1e5}) {
      const std::vector<Point3> points = stretched(prism(sides), {1, 1, height});
      EXPECT_NEAR(least_volume(points) / (across * across * height), 1, 1e-9);
      EXPECT_NEAR(least_volume(turned_at_random(points, random)) / (across * across * height), 1,
                  1e-9);
    }
  }
}

TEST(SmallestBoxCases, PlatesAndNeedlesOfAnyThinnessKeepTheirLength) {
  Random random(4);
  for (const double thin : {1e-8, 1e-12, 1e-14, 1e-15, 1e-18}) {
    for (const Point3& shape : {Point3{1, 1, thin}, {thin, thin, 1}}) {
      const auto points = turned_at_random(stretched(prism(8), shape), random);
      auto sides = min_volume_box(convex_hull(points)).sides;
      std::sort(sides.begin(), sides.end());
      EXPECT_LE(sides[shape.z == 1 ? 1 : 0], 2 * thin + 1e-14);
      EXPECT_LE(sides[2], shape.z == 1 ? 1.001 : 2.001);
    }
  }
}

TEST(SmallestBoxCases, IsTheSameOnAnyNumberOfThreads) {
  for (const auto& points : {family("sphere").spatial(300, 0), prism(100)}) {
    const Hull3 hull = convex_hull(points);
    const OrientedBox alone = min_volume_box(hull, 1);
    for (const unsigned threads : {0, 2, 5}) {
      const OrientedBox box = min_volume_box(hull, threads);
      EXPECT_TRUE(box.axes == alone.axes && box.centre == alone.centre && box.sides == alone.sides);
    }
  }
}

TEST(SmallestBoxCases, CanBeInterruptedAtAnyMoment) {
  const Hull3 hull = convex_hull(family("sphere").spatial(150, 0));
  const double expected = min_volume_box(hull).volume;
  for (const unsigned threads : {1, 2}) {
    int stops = 0;
    for (int patience = 1;; patience *= 2, ++stops) {
      const InterruptScope scope([left = patience]() mutable { return --left == 0; });
      try {
        EXPECT_EQ(min_volume_box(hull, threads).volume, expected);
        break;
      } catch (const Interrupted&) {
      }
    }
    EXPECT_GT(stops, 8);
  }
}

TEST(SmallestBoxCases, AnEmptyHullHasNone) {
  EXPECT_THROW((void)min_volume_box(Hull3()), InvalidInput);
}

}  // namespace
}  // namespace taut::test
