#include <cfenv>
#include <cfloat>
#include <cmath>
#include <cstring>
#include <thread>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

#include "support/families.hpp"
#include "support/oracle.hpp"
#include "support/refusal.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

using Indices = std::vector<std::int64_t>;
using FaceList = std::vector<std::vector<std::uint32_t>>;

FaceList faces_of(const Hull3& hull) {
  FaceList faces;
  for (const Face face : hull.faces()) faces.emplace_back(face.begin(), face.end());
  return faces;
}

TEST(Contract, NoPointsGiveTheEmptyHull) {
  EXPECT_EQ(convex_hull(std::vector<Point2>()).dimension(), -1);
  EXPECT_EQ(convex_hull(std::vector<Point3>()).dimension(), -1);
  EXPECT_EQ(Hull2().perimeter(), 0);
  EXPECT_EQ(Hull3().volume(), 0);
}

TEST(Contract, ASquareRunsCounterClockwiseFromItsSmallestCorner) {
  const Hull2 hull =
      convex_hull(std::vector<Point2>{{2, 2}, {1, 1}, {0, 2}, {1, 0}, {0, 0}, {2, 0}, {-0.0, 0}});
  EXPECT_EQ(hull.indices(), (Indices{4, 5, 0, 2}));
  EXPECT_EQ(hull.area(), 4);
  EXPECT_EQ(hull.perimeter(), 8);
}

TEST(Contract, ACubeHasSixFaces) {
  const Hull3 hull = convex_hull(std::vector<Point3>{{0, 0, 0},
                                                     {2, 0, 0},
                                                     {0, 2, 0},
                                                     {2, 2, 0},
                                                     {1, 1, 0},
                                                     {0, 0, 2},
                                                     {2, 0, 2},
                                                     {0, 2, 2},
                                                     {2, 2, 2}});
  EXPECT_EQ(hull.indices(), (Indices{0, 1, 2, 3, 5, 6, 7, 8}));
  EXPECT_EQ(
      faces_of(hull),
      (FaceList{
          {0, 1, 5, 4}, {0, 2, 3, 1}, {0, 4, 6, 2}, {1, 3, 7, 5}, {2, 6, 7, 3}, {4, 5, 7, 6}}));
  ASSERT_EQ(hull.triangles().size(), 12U);
  EXPECT_EQ(hull.triangles()[1], (std::array<std::uint32_t, 3>{0, 5, 4}));
  EXPECT_EQ(hull.area(), 24);
  EXPECT_EQ(hull.volume(), 8);
}

TEST(Contract, AFlatHullHasOneFaceWhoseAreaCountsOnce) {
  const Hull3 hull = convex_hull(std::vector<Point3>{{0, 5, 0}, {3, 5, 2}, {0, 5, 2}, {3, 5, 0}});
  EXPECT_EQ(hull.dimension(), 2);
  EXPECT_EQ(faces_of(hull), (FaceList{{0, 2, 1, 3}}));
  EXPECT_EQ(hull.area(), 6);
  EXPECT_EQ(hull.volume(), 0);
}

TEST(Contract, MeasuresOutliveOverflowOnTheWay) {
  const Hull2 sliver =
      convex_hull(std::vector<Point2>{{-DBL_MAX, 0}, {DBL_MAX, 0}, {0, 0x1p-1030}});
  EXPECT_EQ(sliver.area(), std::ldexp(DBL_MAX, -1030));
  EXPECT_TRUE(std::isinf(sliver.perimeter()));
}

TEST(Contract, AHullIsRestoredFromItsVertices) {
  const Hull3 hull = convex_hull(family("lattice_ball").spatial(300, 1));
  EXPECT_EQ(restore_hull(hull.vertices(), hull.indices(), hull.input_size()), hull);
  EXPECT_THROW((void)restore_hull(hull.vertices(), hull.indices(), 3), InvalidInput);
  EXPECT_THROW((void)restore_hull(hull.vertices(), {}, 300), InvalidInput);
}

TEST(Contract, TheOracleRejectsAWrongHull) {
  std::vector<Point3> points = family("ball").spatial(50, 0);
  const Hull3 hull = convex_hull(points);
  std::size_t interior = 0;
  while (std::binary_search(hull.indices().begin(), hull.indices().end(), interior)) ++interior;
  points[interior] = {0, 0, 1.01};
  EXPECT_FALSE(is_hull_of(hull, points));
}

template <class Point>
void expect_refused_at(const std::vector<Point>& points, std::size_t index) {
  for (const unsigned threads : {1, 2}) {
    EXPECT_TRUE(refusal_says(" " + std::to_string(index) + " ",
                             [&] { return convex_hull(points, {.threads = threads}); }));
  }
}

TEST(Contract, TheFirstPointThatIsNotFiniteIsNamed) {
  for (const char* name : {"ball", "cube", "sphere", "line"}) {
    for (const std::size_t count : {9, 700, 150000}) {
      for (const double bad : {std::nan(""), HUGE_VAL, -HUGE_VAL}) {
        auto flat = family(name).planar(count, 0);
        auto solid = family(name).spatial(count, 0);
        const std::size_t index = count / 3 + 1;
        flat[index].y = solid[index].z = bad;
        expect_refused_at(flat, index);
        expect_refused_at(solid, index);
        for (std::size_t i = count / 2; i < count; ++i) flat[i].x = solid[i].x = bad;
        expect_refused_at(flat, index);
        expect_refused_at(solid, index);
      }
    }
  }
}

TEST(Contract, APointThatIsNotFiniteIsNoticedOnALineAlongAnAxis) {
  for (const Point2 step : {Point2{1, 0}, Point2{0, 1}, Point2{0, 0}}) {
    for (const std::size_t index : {0, 1, 4, 8}) {
      for (const Point2 bad : {Point2{std::nan(""), 0}, Point2{0, HUGE_VAL}}) {
        std::vector<Point2> line(9);
        for (std::size_t i = 1; i < 9; ++i)
          line[i] = {line[i - 1].x + step.x, line[i - 1].y + step.y};
        line[index] = bad;
        expect_refused_at(line, index);
      }
    }
  }
}

TEST(Views, AnyLayoutOfFloatsOrDoublesGivesTheSameHull) {
  for (const std::size_t count : {20, 5000}) {
    struct Particle {
      int tag;
      std::array<float, 3> position;
    };
    std::vector<Particle> particles;
    std::vector<Point3> points;
    std::vector<Point2> shadows;
    std::vector<float> columns(3 * count);
    for (const Point3& p : family("ball").spatial(count, 0)) {
      const std::array f{static_cast<float>(p.x), static_cast<float>(p.y), static_cast<float>(p.z)};
      for (std::size_t k = 0; k < 3; ++k) columns[k * count + points.size()] = f[k];
      particles.push_back({0, f});
      points.push_back({f[0], f[1], f[2]});
      shadows.push_back({f[0], f[2]});
    }
    const Hull3 hull = convex_hull(points);
    const auto column_bytes = static_cast<std::ptrdiff_t>(count * sizeof(float));
    EXPECT_TRUE(convex_hull(PointView3(particles[0].position.data(), count, sizeof(Particle))) ==
                hull);
    EXPECT_TRUE(convex_hull(PointView3(columns.data(), count, sizeof(float), column_bytes)) ==
                hull);
    EXPECT_TRUE(convex_hull(PointView2(&points[0].x, count, 24, 16)) == convex_hull(shadows));

    const std::vector<Point3> reversed(points.rbegin(), points.rend());
    EXPECT_TRUE(convex_hull(PointView3(&reversed.back().x, count, -24)) == hull);

    std::vector<char> bytes(1 + count * sizeof(Point3));
    std::memcpy(&bytes[1], points.data(), count * sizeof(Point3));
    EXPECT_TRUE(convex_hull(PointView3(reinterpret_cast<const double*>(&bytes[1]), count)) == hull);
  }
}

/// Runs `change_mode` on a new thread, and checks that hulls there are as they are here.
template <class ChangeMode>
void expect_unaffected_by(const ChangeMode& change_mode) {
  for (const char* name : {"subnormal", "minute", "near_plane", "rotated_lattice"}) {
    const auto points = family(name).spatial(family(name).is_slow ? 300 : 20000, 0);
    const Hull3 expected = convex_hull(points);
    Hull3 hull;
    const auto measure = [&](const Hull3& solid) {
      const Hull2 flat = convex_hull(PointView2(&points[0].x, points.size(), sizeof(Point3)));
      return std::array{solid.area(),
                        solid.volume(),
                        centroid(solid).x,
                        diameter(solid).length,
                        nearest(solid, points[1]).signed_distance,
                        flat.area(),
                        flat.perimeter(),
                        centroid(flat).y,
                        diameter(flat).length,
                        width(flat),
                        min_area_rectangle(flat).area};
    };
    decltype(measure(hull)) measures{};
    std::thread([&] {
      change_mode();
      const int rounding = std::fegetround();
      hull = convex_hull(points);
      measures = measure(hull);
      EXPECT_EQ(std::fegetround(), rounding);
    }).join();
    EXPECT_TRUE(hull == expected) << name;
    EXPECT_EQ(measures, measure(expected)) << name;
  }
}

TEST(FloatMode, TheCallersRoundingChangesNothing) {
  expect_unaffected_by([] { std::fesetround(FE_UPWARD); });
}

#if defined(__x86_64__)
TEST(FloatMode, FlushToZeroChangesNothingAndIsPutBack) {
  static constexpr unsigned flush = 0x8040;
  expect_unaffected_by([] {
    _mm_setcsr(_mm_getcsr() | flush);
    EXPECT_EQ(convex_hull(std::vector<Point2>{{0, 0}, {DBL_TRUE_MIN, 0}}).dimension(), 1);
    EXPECT_EQ(_mm_getcsr() & flush, flush);
  });
}
#endif

TEST(Faces, RefuseEndsThatAreOutOfOrderOrPastTheCorners) {
  EXPECT_EQ(Faces({4, 5, 6}, {1, 3})[1].back(), 6U);
  EXPECT_THROW(Faces({4, 5, 6}, {2, 1}), InvalidInput);
  EXPECT_THROW(Faces({4, 5, 6}, {1, 4}), InvalidInput);
}

}  // namespace
}  // namespace taut::test
