#include <map>
#include <set>

#include "shape/noisy.hpp"
#include "shape/probes.hpp"
#include "support/each_family.hpp"

namespace taut::test {
namespace {

using Sides = std::multiset<std::pair<std::uint32_t, std::uint32_t>>;

template <class Polygons>
Sides sides_of(const Polygons& polygons) {
  Sides sides;
  for (const auto& polygon : polygons) {
    for (std::size_t k = 0; k < polygon.size(); ++k)
      sides.emplace(polygon[k], polygon[(k + 1) % polygon.size()]);
  }
  return sides;
}

/// Each edge is used once in each direction, and V - E + F = 2.
template <class Polygons>
void expect_closed(const Polygons& polygons, std::size_t vertices) {
  const Sides sides = sides_of(polygons);
  std::set<std::uint32_t> used;
  for (const auto& [from, to] : sides) {
    ASSERT_EQ(sides.count({to, from}), 1);
    used.insert(from);
  }
  EXPECT_EQ(used.size(), vertices);
  EXPECT_EQ(vertices + polygons.size(), sides.size() / 2 + 2);
}

void expect_near(const Hull3& kept, const std::vector<Point3>& points, double error) {
  for (const Point3& p : points) {
    if (std::ranges::find(kept.vertices(), p) != kept.vertices().end()) continue;
    ASSERT_LE(place_exactly(kept, p).squared_distance, Rational(error) * error);
  }
}

void expect_sound_faces(const Tidy3& shape) {
  const std::vector<Point3>& v = shape.vertices();
  const Rational rounding = Rational(largest_coordinate(v)) * 0x1p-47 + DBL_TRUE_MIN;
  ASSERT_EQ(shape.planes.size(), shape.faces.size());
  auto triangle = shape.triangles.begin();
  for (std::size_t f = 0; f < shape.faces.size(); ++f) {
    const Face face = shape.faces[f];
    const auto [normal, offset] = shape.planes[f];
    EXPECT_NEAR(dot(exact(normal), exact(normal)).get_d(), 1, 1e-15);
    ASSERT_GE(shape.triangles.end() - triangle, std::ssize(face) - 2);
    const std::span own(triangle, triangle + std::ssize(face) - 2);
    triangle += std::ssize(own);
    Sides rim = sides_of(own);
    std::erase_if(rim, [all = rim](auto& side) { return all.contains({side.second, side.first}); });
    EXPECT_EQ(rim, sides_of(std::array{face}));
    if (std::isinf(offset)) continue;
    const auto height = [&, &up = normal, shift = offset](const Point3& p) -> Rational {
      return dot(exact(up), exact(p)) + shift;
    };
    for (const std::uint32_t corner : face)
      ASSERT_LE(abs(height(v[corner])), rounding + shape.error);
    for (std::size_t i = 0; i < v.size() && shape.dimension() == 3; ++i)
      ASSERT_LE(height(v[i]), rounding);
  }
  EXPECT_EQ(triangle, shape.triangles.end());
}

void expect_tidy(const Tidy3& shape, const Hull3& hull, double tolerance) {
  EXPECT_LE(shape.error, tolerance);
  EXPECT_EQ(shape.hull.input_size(), hull.input_size());
  for (std::size_t i = 0; i < shape.vertices().size(); ++i) {
    const auto at = std::ranges::find(hull.indices(), shape.indices()[i]);
    ASSERT_NE(at, hull.indices().end());
    EXPECT_EQ(hull.vertices()[at - hull.indices().begin()], shape.vertices()[i]);
  }
  expect_near(shape.hull, hull.vertices(), shape.error);
  expect_sound_faces(shape);
  if (shape.dimension() < 3) return;
  expect_closed(shape.faces, shape.vertices().size());
  expect_closed(shape.triangles, shape.vertices().size());
}

double extent_of(const std::vector<Point3>& points) {
  return std::min<Rational>(exact_diameter(points), DBL_MAX).get_d();
}

using Tidying = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Tidying, all_families(), testing::PrintToStringParamName());

TEST_P(Tidying, KeepsEveryPromiseInSpace) {
  for (const Hull3& hull : noisy_hulls(GetParam(), GetParam().is_slow ? 12 : 60, 1)) {
    const double ulps = hull.precision() == Precision::floats ? 0x1p-23 * 17 : 0x1p-52 * 80;
    const double least = hull.precision() == Precision::floats ? FLT_MIN : DBL_MIN;
    expect_tidy(tidy(hull), hull, ulps * std::max(least, largest_coordinate(hull.vertices())));
    for (const double share : {1e-9, 0.03, 0.2, 0.7}) {
      SCOPED_TRACE(share);
      const double tolerance = share * extent_of(hull.vertices());
      expect_tidy(tidy(hull, tolerance), hull, tolerance);
    }
    const Tidy3 same = tidy(hull, 0);
    EXPECT_TRUE(same.hull == hull && same.faces == hull.faces() && same.error == 0);
  }
}

TEST_P(Tidying, KeepsEveryPromiseInThePlane) {
  const Hull2 hull = convex_hull(GetParam().planar(GetParam().is_slow ? 20 : 100, 1));
  const std::vector<Point3> corners = lifted(hull).vertices();
  for (const double share : {0.0, 1e-9, 0.003, 0.05, 0.6}) {
    const double tolerance = share * extent_of(corners);
    const Tidy2 shape = tidy(hull, tolerance);
    EXPECT_LE(shape.error, tolerance);
    expect_near(lifted(shape.hull), corners, shape.error);
    if (width(hull) < 0.9 * tolerance) {
      EXPECT_LT(shape.hull.dimension(), 2);
    }
  }
  expect_near(lifted(tidy(hull).hull), corners, tidy(hull).error);
}

TEST(Tidy, ATurnedPrismGetsItsOwnFacesBack) {
  for (const int sides : {3, 4, 7, 32, 300}) {
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
      const std::vector<Point3> points = turned(prism(sides, 1 + static_cast<int>(seed % 3)), seed);
      for (const Hull3& hull : {convex_hull(points), hull_of_floats(points)}) {
        const Tidy3 shape = tidy(hull);
        EXPECT_EQ(shape.vertices().size(), 2 * sides);
        EXPECT_EQ(shape.faces.size(), sides + 2);
        expect_closed(shape.triangles, shape.vertices().size());
      }
    }
  }
}

TEST(Tidy, TheErrorIsTheOneMade) {
  std::vector<Point3> points = prism(4, 1);
  points.push_back({0, 0.25, 1.125});
  const Hull3 hull = convex_hull(points);
  EXPECT_NEAR(tidy(hull, 0.2).error, 0.125, 1e-13);
  EXPECT_EQ(tidy(hull, 0.2).faces.size(), 6);
  EXPECT_EQ(tidy(hull, 0.01).hull, hull);
  EXPECT_EQ(tidy(hull, 0.01).error, 0);
}

TEST(Tidy, ErrorsDoNotAddUp) {
  const Hull3 hull = convex_hull(family("sphere").spatial(20'000, 0));
  const Tidy3 shape = tidy(hull, 0.02);
  double most = 0;
  for (const Point3& p : hull.vertices())
    most = std::max(most, nearest(shape.hull, p).signed_distance);
  EXPECT_LE(most, shape.error);
  EXPECT_LE(shape.error, 0.02);
  EXPECT_LT(shape.vertices().size(), 500);
  expect_closed(shape.faces, shape.vertices().size());
  expect_closed(shape.triangles, shape.vertices().size());
}

TEST(Tidy, WhatIsThinnerThanTheToleranceIsFlat) {
  for (const char* name : {"cube", "sphere", "cone", "octahedron"}) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      std::vector<Point3> points = family(name).spatial(80, seed);
      const auto [low, high] = std::ranges::minmax(points, {}, &Point3::z);
      const double thickness = largest_coordinate(points) * (seed % 2 == 0 ? 1e-6 : 0.1);
      for (Point3& p : points) p.z *= thickness / (high.z - low.z);
      const Hull3 hull = convex_hull(turned(points, seed));
      const Tidy3 shape = tidy(hull, 1.01 * thickness);
      EXPECT_EQ(shape.dimension(), 2);
      EXPECT_EQ(shape.volume(), 0);
      if (seed < 2) expect_tidy(shape, hull, 1.01 * thickness);
      // Just too thick: the two sides of a lens come near each other.
      const Tidy3 lens = tidy(hull, 0.6 * thickness);
      if (lens.dimension() == 3) expect_closed(lens.triangles, lens.vertices().size());
    }
  }
  const Hull3 box = convex_hull(turned(prism(4, 2), 0));
  EXPECT_EQ(tidy(box, 10).dimension(), 0);
}

TEST(Tidy, EachAxisHasItsOwnRounding) {
  const std::vector<Point2> tall{{0, 1}, {1, 1e4}, {2, 1e8}, {2, -1}, {0, -1}};
  EXPECT_EQ(tidy(convex_hull(tall)).hull, convex_hull(tall));
  std::vector<Point3> tower;
  for (const auto [x, y] : tall) tower.insert(tower.end(), {{x, y, 0}, {x, y, 1}});
  EXPECT_EQ(tidy(convex_hull(tower)).faces.size(), 6);
}

TEST(Tidy, APlateThatWasTurnedLevelHasSixFaces) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    Random random(seed);
    std::vector<Point3> points = prism(4, 4);
    for (Point3& p : points) p.z = 0.01 * p.z + 4e-16 * random.real();
    EXPECT_EQ(tidy(convex_hull(points)).faces.size(), 6);
  }
}

TEST(Tidy, TheErrorIsCloseAtTheTipOfAFineCone) {
  std::vector<Point3> lathed = prism(400, 1);
  for (Point3& p : lathed) p = p.z > 0 ? Point3{1e-7 * p.x, 1e-7 * p.y, 1} : p;
  const Hull3 hull = convex_hull(lathed);
  const Tidy3 shape = tidy(hull, 1e-5);
  double most = 0;
  for (const Point3& p : hull.vertices())
    most = std::max(most, nearest(shape.hull, p).signed_distance);
  EXPECT_EQ(shape.vertices().size(), 401);
  EXPECT_LE(most, shape.error);
  EXPECT_LT(shape.error, 1.5 * most);
}

TEST(Tidy, TrianglesAreDelaunay) {
  const Hull2 ring = convex_hull(family("ball").planar(3000, 0));
  const Tidy3 shape = tidy(lifted(ring));
  const std::vector<Point3>& v = shape.vertices();
  std::map<std::pair<std::uint32_t, std::uint32_t>, double> facing;
  for (const auto& t : shape.triangles) {
    for (std::size_t k = 0; k < 3; ++k) {
      const Exact a = exact(v[t[(k + 1) % 3]]) - exact(v[t[k]]);
      const Exact b = exact(v[t[(k + 2) % 3]]) - exact(v[t[k]]);
      facing[std::minmax(t[(k + 1) % 3], t[(k + 2) % 3])] +=
          std::atan2(norm(cross(a, b)).get_d(), dot(a, b).get_d());
    }
  }
  ASSERT_GT(v.size(), 30);
  for (const auto& [edge, angles] : facing) EXPECT_LT(angles, std::numbers::pi + 0.002);
}

TEST(Tidy, PrecisionFollowsThePoints) {
  const std::vector<float> floats{0, 0, 1, 0, 0, 1};
  const PointView2 view(floats.data(), 3);
  const Hull2 doubles = convex_hull(std::vector<Point2>{{0, 0}, {1, 0}, {0, 1}});
  HullAccumulator2 accumulator;
  accumulator.add(view);
  for (const Hull2& hull :
       {convex_hull(view), accumulator.hull(), merge(doubles, convex_hull(view)),
        grouped_hulls(view, std::vector<std::uint32_t>{1, 0, 1})[0],
        with_precision(doubles, Precision::floats)})
    EXPECT_EQ(hull.precision(), Precision::floats);
  EXPECT_EQ(doubles.precision(), Precision::doubles);
  EXPECT_EQ(doubles, convex_hull(view));
}

TEST(Tidy, RefusesWhatIsNoDistance) {
  for (const double tolerance : {-1.0, HUGE_VAL, std::nan("")}) {
    EXPECT_THROW((void)tidy(Hull3(), tolerance), InvalidInput);
    EXPECT_THROW((void)tidy(Hull2(), tolerance), InvalidInput);
  }
  EXPECT_EQ(tidy(Hull3()).dimension(), -1);
}

}  // namespace
}  // namespace taut::test
