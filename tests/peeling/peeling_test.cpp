#include <numeric>

#include "support/each_family.hpp"
#include "support/oracle.hpp"
#include "support/rational.hpp"
#include "taut/layers.hpp"
#include "taut/percent.hpp"

namespace taut::test {
namespace {

/// Each layer must be the hull of what the earlier ones left.
template <class Point>
void check_layers(const std::vector<Point>& points) {
  const auto layers = convex_layers(points);
  std::vector<Point> left = points;
  std::vector<std::int64_t> indices(points.size());
  std::iota(indices.begin(), indices.end(), 0);
  for (std::int64_t depth = 0; depth < std::ssize(layers.hulls); ++depth) {
    ASSERT_FALSE(left.empty());
    ASSERT_EQ(layers.hulls[depth], restore_hull(left, indices, std::ssize(points))) << depth;
    for (const std::int64_t index : layers.hulls[depth].indices())
      ASSERT_EQ(layers.depths[index], depth);
    std::erase_if(indices, [&](std::int64_t index) { return layers.depths[index] == depth; });
    left.resize(indices.size());
    for (std::size_t i = 0; i < left.size(); ++i) left[i] = points[indices[i]];
  }
  EXPECT_TRUE(left.empty());
}

/// By the definition, in rationals: squared distances keep the order, and the interpolated quantile
/// is short of the next distance.
template <class Point>
void check_percent(const std::vector<Point>& points, std::size_t percent) {
  Exact mean{0, 0, 0};
  for (const Point& p : points) {
    for (std::size_t k = 0; k < 3; ++k) mean[k] += exact(p)[k] / static_cast<double>(points.size());
  }
  std::vector<Rational> squares;
  squares.reserve(points.size());
  for (const Point& p : points) squares.push_back(dot(exact(p) - mean, exact(p) - mean));
  std::vector<Rational> sorted = squares;
  std::sort(sorted.begin(), sorted.end());
  std::vector<Point> kept;
  std::vector<std::int64_t> indices;
  for (std::int64_t i = 0; i < std::ssize(points); ++i) {
    if (squares[i] > sorted[(points.size() - 1) * percent / 100]) continue;
    kept.push_back(points[i]);
    indices.push_back(i);
  }
  EXPECT_EQ(percent_hull(points, static_cast<double>(percent)),
            restore_hull(kept, indices, std::ssize(points)))
      << percent;
}

using Peeling = EachFamily;

TEST_P(Peeling, LayersAreHullsOfWhatIsLeft) {
  for (const std::size_t count : {0, 1, 2, 9, 60, GetParam().is_slow ? 100 : 1200}) {
    check_layers(GetParam().planar(count, count));
    check_layers(GetParam().spatial(std::min<std::size_t>(count, 300), count));
  }
}

TEST_P(Peeling, PercentKeepsThePointsNearestTheMean) {
  for (const std::size_t percent : {1, 50, 95, 100}) {
    for (const std::size_t count : {1, 2, 21, 101}) {
      check_percent(GetParam().planar(count, percent), percent);
      check_percent(GetParam().spatial(count, percent), percent);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, Peeling, all_families(), testing::PrintToStringParamName());

TEST(PeelingCases, ManyThinLayersGoOnInTheTree) {
  std::vector<Point2> points;
  for (int k = 1; k <= 1200; ++k) {
    const double size = k - k % 2;  // so that each comes twice
    points.insert(points.end(), {{0, size}, {1, -size}, {-size, -size / 4096}, {size, 1}});
  }
  check_layers(points);
}

TEST(PeelingCases, PercentOnTheGlobeMeasuresAcrossTheAntimeridian) {
  const std::vector<Point2> points{{179, -1}, {160, 0}, {-179, -1}, {-179, 1}, {179, 1}};
  std::vector<std::int64_t> kept = globe_percent_hull(points, 80).indices();
  std::ranges::sort(kept);
  EXPECT_EQ(kept, (std::vector<std::int64_t>{0, 2, 3, 4}));
  EXPECT_EQ(globe_percent_hull(points, 100), globe_hull(points));
}

TEST(PeelingCases, RefusesBadInput) {
  const std::vector<Point2> points{{0, 0}, {1, NAN}};
  EXPECT_THROW(static_cast<void>(convex_layers(points)), InvalidInput);
  EXPECT_THROW(static_cast<void>(percent_hull(PointView2(&points[0].x, 2), 50)), InvalidInput);
  for (const double percent : {0.0, 100.5, double{NAN}})
    EXPECT_THROW(static_cast<void>(percent_hull(PointView2(&points[0].x, 1), percent)),
                 InvalidInput);
}

}  // namespace
}  // namespace taut::test
