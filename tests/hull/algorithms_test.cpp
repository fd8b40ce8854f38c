// One suite for every algorithm: each must give the bytes of `automatic`, which the oracle checks.
#include <cmath>

#include "hull/tuned/path.hpp"
#include "spatial/mesh/polyhedron.hpp"
#include "support/each_family.hpp"
#include "support/oracle.hpp"
#include "support/refusal.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

/// Leaves out the quadratic and slower algorithms past the given sizes.
template <class Point>
void check_all(const std::vector<Point>& points, std::size_t brute_force_up_to,
               std::size_t wrap_up_to) {
  const auto expected = convex_hull(points);
  for (const std::string& name : algorithm_names()) {
    const Algorithm algorithm = algorithm_named(name);
    if (std::is_same_v<Point, Point3> && algorithm > Algorithm::brute_force) continue;
    if (algorithm == Algorithm::brute_force && points.size() > brute_force_up_to) continue;
    if (algorithm == Algorithm::gift_wrapping && points.size() > wrap_up_to) continue;
    ASSERT_TRUE(same_bytes(convex_hull(points, {.algorithm = algorithm}), expected))
        << name << " on " << points.size() << " points in " << sizeof(Point) / 8 << "D";
  }
}

using Algorithms = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Algorithms, all_families(), testing::PrintToStringParamName());

TEST_P(Algorithms, FewPoints) {
  for (std::size_t count = 0; count < 80; count += 1 + count / 6) {
    for (std::uint64_t seed = 0; seed < (GetParam().is_slow ? 1 : 8); ++seed) {
      SCOPED_TRACE(seed);
      check_all(GetParam().planar(count, seed), 80, 80);
      check_all(GetParam().spatial(count, seed), 24, 80);
    }
  }
}

TEST_P(Algorithms, ManyPoints) {
  const bool is_slow = GetParam().is_slow;
  check_all(GetParam().planar(400, 2), 400, 400);
  check_all(GetParam().spatial(200, 2), 0, 200);
  check_all(GetParam().planar(is_slow ? 1500 : 20000, 3), 0, 0);
  check_all(GetParam().spatial(is_slow ? 400 : 3000, 3), 0, 0);
}

TEST_P(Algorithms, MergeIsTheHullOfBothInputs) {
  const auto check = [](const auto& points) {
    for (const std::size_t cut : {0, 1, 2, 25, 60}) {
      const std::span all(points);
      EXPECT_TRUE(same_bytes(merge(convex_hull(all.first(cut)), convex_hull(all.subspan(cut))),
                             convex_hull(all)));
    }
  };
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    check(GetParam().planar(60, seed));
    check(GetParam().spatial(60, seed));
  }
}

TEST_P(Algorithms, MaximaMatchTheirDefinition) {
  for (const std::size_t count : {0, 1, 7, 200}) {
    const auto points = GetParam().planar(count, 0);
    std::vector<std::int64_t> expected;
    for (std::size_t i = 0; i < count; ++i) {
      bool is_beaten = false;
      for (std::size_t j = 0; j < count; ++j) {
        is_beaten |= points[j].x >= points[i].x && points[j].y >= points[i].y &&
                     (points[j] != points[i] || j < i);
      }
      if (!is_beaten) expected.push_back(static_cast<std::int64_t>(i));
    }
    std::sort(expected.begin(), expected.end(),
              [&](auto a, auto b) { return points[a].x < points[b].x; });
    EXPECT_EQ(maxima(points), expected);
  }
}

TEST(PreparataHong, HalvesRunInParallelOnManyPoints) {
  for (const char* name : {"sphere", "lifted_lattice", "lattice"}) {
    const auto points = family(name).spatial(70000, 0);
    EXPECT_TRUE(convex_hull(points, {Algorithm::preparata_hong, 4}) == convex_hull(points)) << name;
  }
}

TEST(HandOver, AnExhaustedBudgetStillGivesTheHull) {
  using namespace detail;
  for (const std::size_t count : {500, 5000, 40000}) {
    const auto points = family("sphere").spatial(count, 0);
    const Source<3> source(points);
    const Workers workers(2, count);
    const auto run = [&](std::size_t allowance) {
      Simplex simplex{};
      return mesh_within(source, allowance, workers, simplex).value();
    };
    // Only Preparata-Hong leaves the sites sorted.
    const auto is_sorted = [](const Mesh& mesh) {
      return std::is_sorted(mesh.sites.begin(), mesh.sites.end(), lexicographic);
    };
    EXPECT_FALSE(is_sorted(run(usual_allowance(count) / 2)));
    Mesh forced = run(1);
    EXPECT_TRUE(is_sorted(forced));
    const Polyhedron hull = canonical_form(std::move(forced), workers);
    EXPECT_EQ(hull.corners, canonical_form(run(usual_allowance(count)), workers).corners);
    EXPECT_EQ(hull.indices, convex_hull(points).indices());
  }
}

TEST(Million, SortedCollinearOrRepeatedPointsOverflowNoStack) {
  constexpr int n = 1'000'000;
  std::vector<Point2> parabola;
  std::vector<Point2> line;
  std::vector<Point2> repeats;
  std::vector<Point3> needle;
  std::vector<Point3> corners;
  for (int i = 0; i < n; ++i) {
    const double t = i;
    parabola.push_back({t, t * t});
    line.push_back({t, 2 * t});
    repeats.push_back({static_cast<double>(i % 2), static_cast<double>(i % 3)});
    needle.push_back({t, i == n - 1 ? 1.0 : 0, i == n - 2 ? 1.0 : 0});
    corners.push_back({repeats.back().x, repeats.back().y, static_cast<double>(i % 5)});
  }
  for (const auto* points : {&parabola, &line, &repeats}) check_all(*points, 0, 0);
  for (const auto* points : {&needle, &corners}) check_all(*points, 0, 0);
}

TEST(BadUse, IsRefusedWithTheReason) {
  const auto solid = family("ball").spatial(201, 0);
  auto flat = family("ball").planar(2001, 0);
  for (const char* name :
       {"graham", "monotone_chain", "kirkpatrick-seidel", "divide-and-conquer"}) {
    EXPECT_TRUE(
        refusal_says("only in 2D", [&] { return convex_hull(solid, {algorithm_named(name)}); }));
  }
  EXPECT_TRUE(
      refusal_says("at most 200 ", [&] { return convex_hull(solid, {Algorithm::brute_force}); }));
  EXPECT_TRUE(
      refusal_says("at most 2000 ", [&] { return convex_hull(flat, {Algorithm::brute_force}); }));
  EXPECT_TRUE(refusal_says("preparata-hong", [] { return algorithm_named("guess"); }));
  flat[5].y = NAN;
  EXPECT_TRUE(refusal_says("index 5 ", [&] { return convex_hull(flat, {Algorithm::chan}); }));
  EXPECT_TRUE(refusal_says("index 5 ", [&] { return maxima(flat); }));
  EXPECT_TRUE(refusal_says("index 5 ", [&] { return polyline_hull(flat); }));
}

}  // namespace
}  // namespace taut::test
