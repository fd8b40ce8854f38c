#include "shape/noisy.hpp"
#include "shape/probes.hpp"
#include "support/each_family.hpp"

namespace taut::test {
namespace {

void expect_holds(const Hull3& outer, const Hull3& inner) {
  const std::vector<Exact> normals = exact_normals(outer);
  for (const Point3& p : inner.vertices()) {
    ASSERT_NE(outer.dimension() == 3 ? locate_exactly(outer, normals, p)
                                     : place_exactly(outer, p).location,
              Location::outside);
  }
}

/// A shape round the largest doubles may need larger ones.
bool is_near_overflow(const Hull3& hull) {
  return largest_coordinate(hull.vertices()) > DBL_MAX / 64;
}

using Enclosing = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Enclosing, all_families(), testing::PrintToStringParamName());

TEST_P(Enclosing, HoldsEveryPointWithinTheLimitsInSpace) {
  std::size_t turn = 0;
  for (const Hull3& hull : noisy_hulls(GetParam(), 30, 2)) {
    if (is_near_overflow(hull)) continue;
    const EnclosureLimits limits =
        std::array<EnclosureLimits, 3>{{{.max_vertices = 5}, {.max_faces = 7}, {7, 6}}}[turn++];
    const Enclosure3 shape = enclosing_hull(hull, limits);
    EXPECT_LE(shape.vertices().size(), limits.max_vertices);
    EXPECT_LE(shape.faces.size(), limits.max_faces);
    expect_holds(shape.hull, hull);
    if (std::isfinite(shape.volume())) {
      EXPECT_EQ(shape.volume_added, shape.volume() - hull.volume());
    }
    if (hull.precision() == Precision::floats) {
      EXPECT_EQ(hull_of_floats(shape.vertices()).vertices(), shape.vertices());
    }
  }
}

TEST_P(Enclosing, HoldsEveryPointWithinTheLimitsInThePlane) {
  const Hull2 hull = convex_hull(GetParam().planar(60, 2));
  for (std::size_t most = 3; most < 7 && !is_near_overflow(lifted(hull)); most += 2) {
    const Enclosure2 shape = enclosing_hull(hull, most);
    EXPECT_LE(shape.hull.vertices().size(), most);
    expect_holds(lifted(shape.hull), lifted(hull));
  }
}

TEST(Enclosure, FindsTheRegularShapesRoundADiskAndABall) {
  const Hull2 disk = convex_hull(family("sphere").planar(5000, 0));
  for (const int sides : {3, 4, 9}) {
    EXPECT_NEAR(
        enclosing_hull(disk, sides).hull.area() / (sides * std::tan(std::numbers::pi / sides)), 1,
        1e-3);
  }
  const Hull3 ball = convex_hull(family("sphere").spatial(5000, 0));
  EXPECT_LT(enclosing_hull(ball, 4).volume(), 8 * std::sqrt(3));
  EXPECT_LT(enclosing_hull(ball, EnclosureLimits{.max_faces = 6}).volume(), 8);
  EXPECT_LT(enclosing_hull(ball, 32).volume_added, 0.15 * ball.volume());
}

TEST(Enclosure, SpendsALargeBudgetAndKeepsASharpTip) {
  const Hull2 disk = convex_hull(family("sphere").planar(4000, 0));
  EXPECT_GT(enclosing_hull(disk, 256).hull.vertices().size(), 250);
  std::vector<Point3> points = prism(64, 1);
  for (Point3& p : points) p = p.z > 0 ? Point3{0, 0, 1} : p;
  const Hull3 cone = convex_hull(points);
  EXPECT_LT(enclosing_hull(cone, 33).volume_added, 0.005 * cone.volume());
}

TEST(Enclosure, AHullWithinTheLimitsStays) {
  const Hull3 box = convex_hull(family("tiny_lattice").spatial(500, 0));
  EXPECT_EQ(enclosing_hull(box, {8, 6}).hull, box);
  EXPECT_EQ(enclosing_hull(Hull2(), 0).hull, Hull2());
  const Hull3 noisy = convex_hull(turned(prism(4, 3), 0));
  const Enclosure3 shape = enclosing_hull(noisy, {8, 6});
  expect_holds(shape.hull, noisy);
  EXPECT_EQ(shape.faces.size(), 6);
  EXPECT_LT(shape.volume_added, 1e-12);
}

TEST(Enclosure, ALevelPolygonStaysFlat) {
  const Hull3 disk = convex_hull(family("upright_plane").spatial(200, 0));
  const Enclosure3 shape = enclosing_hull(disk, 3);
  EXPECT_EQ(shape.hull.dimension(), 2);
  expect_holds(shape.hull, disk);
}

TEST(Enclosure, RefusesWhatCannotBe) {
  const Hull3 ball = convex_hull(family("sphere").spatial(50, 0));
  EXPECT_THROW((void)enclosing_hull(ball, 3), InvalidInput);
  EXPECT_THROW((void)enclosing_hull(ball, EnclosureLimits{.max_faces = 3}), InvalidInput);
  EXPECT_THROW((void)enclosing_hull(convex_hull(family("near_max").spatial(50, 0)), 4),
               InvalidInput);
}

}  // namespace
}  // namespace taut::test
