#include <thread>

#include "base/source.hpp"
#include "shape/probes.hpp"
#include "spatial/hierarchy.hpp"
#include "support/awkward.hpp"
#include "support/each_family.hpp"

namespace taut::test {
namespace {

using Proximity = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Proximity, all_families(), testing::PrintToStringParamName());

TEST_P(Proximity, LocateAndNearestInSpace) {
  Random random(0);
  for (const std::size_t count : {1, 2, 3, 4, 7, 14}) {
    const Hull3 hull = convex_hull(GetParam().spatial(count, 0));
    const Rational size = exact_diameter(hull.vertices());
    for (const Point3& q : probes(hull, GetParam().is_slow ? 4 : 25, random)) {
      const Truth truth = place_exactly(hull, q);
      ASSERT_EQ(hull.locate(q), truth.location);
      const auto [point, signed_distance] = nearest(hull, q);
      const Rational distance = square_root(truth.squared_distance);
      ASSERT_EQ(signed_distance < 0, truth.location == Location::inside);
      ASSERT_EQ(signed_distance > 0, truth.location == Location::outside);
      ASSERT_TRUE(is_near(std::abs(signed_distance), distance, size + distance));
      const Rational rounding =
          (size + distance) / 1e12 + norm(exact(point)) * DBL_EPSILON + 2 * DBL_TRUE_MIN;
      ASSERT_LE(place_exactly(hull, point).squared_distance, rounding * rounding);
      ASSERT_LE(abs(norm(exact(point) - exact(q)) - distance), rounding);
    }
  }
}

TEST_P(Proximity, NearestInThePlane) {
  Random random(0);
  for (const std::size_t count : {1, 2, 3, 40}) {
    const Hull2 hull = convex_hull(GetParam().planar(count, 0));
    const auto& v = hull.vertices();
    const Rational size = exact_diameter(v);
    for (const Point2& q : GetParam().planar(8, 1)) {
      Rational least = dot(exact(q) - exact(v[0]), exact(q) - exact(v[0]));
      for (std::size_t i = 0; i < v.size(); ++i) {
        least = std::min(least, squared_distance_to_segment(exact(q), exact(v[i]),
                                                            exact(v[(i + 1) % v.size()])));
      }
      const Rational distance = square_root(least);
      const int sign = hull.locate(q) == Location::inside ? -1 : 1;
      ASSERT_TRUE(is_near(nearest(hull, q).signed_distance, sign * distance, size + distance));
    }
  }
}

TEST_P(Proximity, TheWalkTheHierarchyAndTheBatchAllLocateExactly) {
  Random random(1);
  const Hull3 hull = convex_hull(GetParam().spatial(GetParam().is_slow ? 60 : 400, 0));
  if (hull.dimension() < 3) return;
  const std::vector<Exact> normals = exact_normals(hull);
  const detail::Hierarchy hierarchy(detail::Source<3>(hull.vertices()).sites());
  const std::vector<Point3> points = probes(hull, GetParam().is_slow ? 100 : 20000, random);
  const std::vector<Location> batch = locate(hull, PointView3(&points[0].x, points.size()));
  for (std::size_t i = 0; i < points.size(); ++i) {
    ASSERT_EQ(hull.locate(points[i]), i < 60 ? locate_exactly(hull, normals, points[i]) : batch[i]);
    if (hull.vertices().size() > detail::Hierarchy::few && i < 2000) {
      ASSERT_EQ(hierarchy.locate(points[i]), batch[i]);
    }
  }
}

TEST_P(Proximity, ExtremeInSpace) {
  Random random(2);
  for (const std::size_t count : {1, 2, 9, 150}) {
    const auto points = GetParam().spatial(count, 0);
    const Hull3 hull = convex_hull(points);
    std::vector<Point3> directions = family("tiny_lattice").spatial(30, count);
    for (const Plane& plane : planes(hull)) directions.push_back(plane.normal);
    directions.resize(std::min<std::size_t>(directions.size(), 45));
    std::erase(directions, Point3{});
    const std::vector<Vertex3> found =
        extreme(hull, PointView3(&directions[0].x, directions.size()));
    for (std::size_t k = 0; k < directions.size(); ++k) {
      const auto rank = [&](const Point3& p) {
        return std::tuple(Rational(-dot(exact(p), exact(directions[k]))), p.x, p.y, p.z);
      };
      const auto best =
          std::min_element(hull.vertices().begin(), hull.vertices().end(),
                           [&](const Point3& a, const Point3& b) { return rank(a) < rank(b); });
      ASSERT_EQ(found[k], (Vertex3{*best, hull.indices()[best - hull.vertices().begin()]}));
    }
  }
}

TEST_P(Proximity, BatchesInThePlaneAndBoundaryPoints) {
  const auto points = GetParam().planar(GetParam().is_slow ? 300 : 20000, 0);
  const PointView2 view(&points[0].x, points.size());
  const Hull2 hull = convex_hull(points);
  const Hull2 part = convex_hull(std::span(points).first(50));
  const std::vector<Location> batch = locate(part, view);
  std::vector<std::int64_t> expected;
  for (std::int64_t i = 0; i < std::ssize(points); ++i) {
    ASSERT_EQ(batch[i], part.locate(points[i]));
    if (hull.locate(points[i]) == Location::boundary) expected.push_back(i);
  }
  std::vector<std::int64_t> found = boundary_points(hull, view);
  found.insert(found.end(), hull.indices().begin(), hull.indices().end());
  std::sort(found.begin(), found.end());
  EXPECT_EQ(found, expected);
}

template <class Point>
void check_separation(const std::vector<Point>& a, const std::vector<Point>& b, bool overlap) {
  const auto found = separate(convex_hull(a), convex_hull(b));
  ASSERT_EQ(found.overlap, overlap);
  ASSERT_FALSE(overlap && found.boundary);
  if (!found.boundary) return;
  for (const Point& p : a)
    ASSERT_LT(dot(exact(p), exact(found.boundary->normal)) + found.boundary->offset, 0);
  for (const Point& p : b)
    ASSERT_GT(dot(exact(p), exact(found.boundary->normal)) + found.boundary->offset, 0);
}

TEST_P(Proximity, APointIsSeparableJustIfItIsOutside) {
  Random random(3);
  for (const std::size_t count : {1, 2, 3, 30}) {
    const Hull3 hull = convex_hull(GetParam().spatial(count, 0));
    for (const Point3& q : probes(hull, GetParam().is_slow ? 3 : 20, random)) {
      check_separation(hull.vertices(), {q}, hull.locate(q) != Location::outside);
    }
  }
}

/// On a lattice the differences are exact, so two sets overlap just if their hull has the origin.
TEST(Separation, AgreesWithTheHullOfTheDifferences) {
  Random random(4);
  int apart = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    const Family& kind = family(std::array{"tiny_lattice", "lattice", "plane", "line"}[seed % 4]);
    const auto a = kind.spatial(1 + random.below(9), 4 * seed);
    auto b = family("lattice").spatial(1 + random.below(6), 4 * seed + 1);
    const double shift = random.whole(0, 3);
    std::vector<Point3> differences;
    std::array<std::vector<Point2>, 3> flat;
    for (Point3& q : b) {
      flat[1].push_back({q.x += shift, q.y});
      for (const Point3& p : a) {
        differences.push_back({q.x - p.x, q.y - p.y, q.z - p.z});
        flat[0].push_back({p.x, p.y});
        flat[2].push_back({q.x - p.x, q.y - p.y});
      }
    }
    check_separation(flat[0], flat[1], convex_hull(flat[2]).locate({0, 0}) != Location::outside);
    const Truth truth = place_exactly(convex_hull(differences), {0, 0, 0});
    check_separation(a, b, truth.location != Location::outside);
    if (truth.location != Location::outside) continue;
    ++apart;
    const auto found = separate(convex_hull(a), convex_hull(b));
    EXPECT_TRUE(found.boundary &&
                is_near(found.distance, square_root(truth.squared_distance), found.distance));
  }
  EXPECT_GT(apart, 300);
}

TEST(ProximityCases, TheIndexIsBuiltSafelyUnderThreadsAndFollowsAssignment) {
  Hull3 hull = convex_hull(family("sphere").spatial(3000, 0));
  std::vector<std::thread> threads(4);
  for (std::thread& thread : threads) {
    thread = std::thread([&] {
      EXPECT_EQ(hull.locate({0, 0, 0.5}), Location::inside);
      EXPECT_GT(hull.extreme({0, 0, 1}).point.z, 0.99);
      EXPECT_NEAR(nearest(hull, Point3{0, 0, 3}).signed_distance, 2, 0.01);
    });
  }
  for (std::thread& thread : threads) thread.join();
  const Hull3 moved = std::move(hull);
  hull = convex_hull(std::vector<Point3>{{9, 9, 9}});
  EXPECT_EQ(hull.extreme({0, 0, 1}).point.z, 9);
  hull = moved;
  EXPECT_EQ(hull.locate({0, 0, 0.5}), Location::inside);
}

/// These hulls are large enough for the tree of boxes to rule most triangles out.
TEST(ProximityCases, NearestAndDiameterOfPrismsConesAndSpheresAtEveryScale) {
  Random random(5);
  for (const auto& shape : {prism(40), cone(70), family("sphere").spatial(60, 0), needle(80, 3)}) {
    for (const double scale : {1.0, -1.0, 0x1p-1040, 0x1p1021}) {
      const auto place = [&](const Point3& p) {
        const Point3 q = scale < 0 ? tilted(p) : p;
        return Point3{scale * q.x, scale * q.y, scale * q.z};
      };
      std::vector<Point3> points(shape.size());
      std::ranges::transform(shape, points.begin(), place);
      const Hull3 hull = convex_hull(points);
      const Rational size = exact_diameter(hull.vertices());
      ASSERT_TRUE(is_near(diameter(hull).length, size, size));
      for (int i = 0; i < (std::abs(scale) == 1 ? 30 : 4); ++i) {
        const Point3 q = place({random.real(), random.real(), 1 + 1.2 * random.real()});
        const Rational distance = square_root(place_exactly(hull, q).squared_distance);
        ASSERT_TRUE(is_near(std::abs(nearest(hull, q).signed_distance), distance, size + distance));
      }
    }
  }
}

TEST(ProximityCases, BadQueriesAreRefused) {
  const Hull3 hull = convex_hull(family("ball").spatial(30, 0));
  std::vector<Point3> many(20000, Point3{0, 0, 0});
  many.back().y = NAN;
  EXPECT_THROW((void)locate(hull, PointView3(&many[0].x, many.size())), InvalidInput);
  EXPECT_THROW((void)hull.locate(many.back()), InvalidInput);
  EXPECT_THROW((void)nearest(hull, many.back()), InvalidInput);
  EXPECT_THROW((void)hull.extreme({0, 0, 0}), InvalidInput);
  EXPECT_THROW((void)Hull3().extreme({1, 0, 0}), InvalidInput);
  EXPECT_THROW((void)nearest(Hull2(), Point2{0, 0}), InvalidInput);
  EXPECT_THROW((void)separate(hull, Hull3()), InvalidInput);
  EXPECT_EQ(Hull3().locate({0, 0, 0}), Location::outside);
}

}  // namespace
}  // namespace taut::test
