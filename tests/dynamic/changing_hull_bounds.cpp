#include "dynamic/driver.hpp"
#include "support/awkward.hpp"
#include "support/paths.hpp"
#include "support/steps.hpp"
#include "taut/sliding_window.hpp"

namespace taut::test {
namespace {

/// The most steps in one update, while growing to `size`, sliding through several rebuilds, rocking
/// across a block's edge and draining.
template <class Hull>
double costliest_update(const std::vector<Point2>& points, std::size_t size) {
  Driver<Hull> driver(points, 0);
  double most = 0;
  const auto apply = [&](Move move) {
    bool is_possible = false;
    most = std::max(most, steps_of([&] { is_possible = driver.apply(move); }));
    return is_possible;
  };
  while (apply(Move::push_back)) {
    if (driver.held().size() > size && !apply(Move::pop_front)) break;
  }
  for (const Move move : {Move::pop_back, Move::push_back, Move::pop_back, Move::push_back}) {
    for (int i = 0; i < 130; ++i) apply(move);
  }
  while (apply(driver.any_pop())) {
  }
  return most;
}

template <class Hull, class Make>
testing::AssertionResult has_flat_updates(const Make& make) {
  std::vector<double> costs;
  for (std::size_t size = 1 << 8; size <= 1 << 20; size *= 16) {
    // Small sizes are tried many times, with merges and rebuilds falling differently each time, so
    // as to meet the rare coincidences too.
    costs.push_back(0);
    for (std::uint64_t seed = 0; seed * size < 1 << 18; ++seed) {
      const std::size_t held = size + seed % 256;
      costs.back() = std::max(costs.back(), costliest_update<Hull>(make(2 * held, seed), held));
    }
  }
  return stays_flat(costs, 1.15);  // a logarithm would grow 2.5-fold
}

TEST(UpdateBounds, StackHullIsConstant) {
  for (const char* kind : {"walk", "lens", "spiked_arc"}) {
    EXPECT_TRUE(has_flat_updates<StackHull>([&](auto n, auto seed) {
      return series(kind, n, seed);
    })) << kind;
  }
}

TEST(UpdateBounds, DequeHullIsConstant) {
  for (const char* kind : {"walk", "lens", "spiked_arc"}) {
    EXPECT_TRUE(has_flat_updates<DequeHull>([&](auto n, auto seed) {
      return series(kind, n, seed);
    })) << kind;
  }
}

TEST(UpdateBounds, PathHullIsConstant) {
  for (const char* kind : {"spiral", "double_spiral", "hidden_arc"}) {
    EXPECT_TRUE(has_flat_updates<PathHull>([&](auto n, auto seed) {
      return simple_path(kind, n, seed);
    })) << kind;
  }
}

TEST(UpdateBounds, PathHullIsConstantThroughRests) {
  EXPECT_TRUE(has_flat_updates<PathHull>([&](auto n, auto seed) {
    return with_pauses(simple_path("spiral", n, 0), n, 150, 15 * seed + (seed % 2 == 0 ? 3 : 12));
  }));
}

TEST(UpdateBounds, TheCrossingCheckGrowsSlowlyWithTheWindow) {
  const auto squashed_spiral = [](std::size_t count) {
    std::vector<Point2> path = inward_spiral(count);
    for (Point2& p : path) p = {p.x + p.y, p.x + p.y + 0x1p-20 * (p.x - p.y)};
    return path;
  };
  for (const auto make : {mown_field, inward_spiral, +squashed_spiral}) {
    std::vector<double> costs;
    for (const std::size_t size : {2000, 20'000}) {
      SlidingWindow window({.size = size, .structure = WindowStructure::path});
      const std::vector<Point2> path = make(3 * size);
      const double steps = steps_of([&] {
        for (const Point2& point : path) window.push(point);
      });
      costs.push_back(steps / static_cast<double>(size));
    }
    EXPECT_TRUE(stays_flat(costs, 2.5));
  }
}

template <class Hull>
Driver<Hull> filled(const std::vector<Point2>& points) {
  Driver<Hull> driver(points, points.size() / 2);
  while (driver.apply(Move::push_back) || driver.apply(Move::push_front)) {
  }
  return driver;
}

double costliest_query(const ChangingHull& hull, std::span<const Vertex> held) {
  Random random(0);
  double most = 0;
  for (int i = 0; i < 60; ++i) {
    const Point2 a = held[random.below(held.size())].point;
    const Point2 b{a.x + random.real(), a.y + random.real()};
    most = std::max(most, steps_of([&] {
                      (void)hull.locate(a);
                      (void)hull.tangents(b);
                      (void)hull.extreme({random.real(), random.real()});
                      (void)hull.bridges(a, b);
                    }));
  }
  return most;
}

template <class Hull>
class QueryBounds : public testing::Test {};
TYPED_TEST_SUITE(QueryBounds, ChangingHulls, );

TYPED_TEST(QueryBounds, AreLogarithmic) {
  std::vector<double> costs;
  for (int bits = 9; bits <= 18; bits += 3) {
    const auto driver = filled<TypeParam>(series("arc", 1 << bits));
    costs.push_back(costliest_query(driver.hull, driver.held()) / bits);
  }
  EXPECT_TRUE(stays_flat(costs, 1.25));
}

TYPED_TEST(QueryBounds, ReportsSkipAHiddenArc) {
  std::vector<double> costs;
  for (int bits = 9; bits <= 18; bits += 3) {
    const auto driver = filled<TypeParam>(simple_path("hidden_arc", 1 << bits, 0));
    costs.push_back(steps_of([&] { EXPECT_EQ(driver.hull.vertices().size(), 4U); }) / bits);
  }
  EXPECT_TRUE(stays_flat(costs, 1.5));
}

TYPED_TEST(QueryBounds, ReportsAreLinearInALargeHull) {
  std::vector<double> costs;
  for (int bits = 12; bits <= 18; bits += 3) {
    const auto driver = filled<TypeParam>(series("arc", 1 << bits));
    costs.push_back(steps_of([&] { (void)driver.hull.vertices(); }) / (1 << bits));
  }
  EXPECT_TRUE(stays_flat(costs, 1.5));
}

TEST(StackHullBounds, QueriesFollowTheHullAlone) {
  // The last points hide a long arc; `extra` of them leave the lists in different states.
  for (const int extra : {1, 2, 5, 70}) {
    std::vector<double> queries;
    std::vector<double> reports;
    for (std::size_t n = 1 << 8; n <= 1 << 20; n *= 16) {
      std::vector<Point2> points = series("arc", n);
      for (int i = 0; i < extra; ++i) points.push_back({2e6 + i, 1e15});
      const auto driver = filled<StackHull>(points);
      ASSERT_LE(driver.hull.vertices().size(), 4U);
      queries.push_back(costliest_query(driver.hull, driver.held()));
      reports.push_back(steps_of([&] { (void)driver.hull.vertices(); }));
    }
    EXPECT_TRUE(stays_flat(queries, 1.1)) << extra;
    EXPECT_TRUE(stays_flat(reports, 1.1)) << extra;
  }
}

TEST(UpdateBounds, TheGeneralClassesKeepTheirs) {
  std::vector<double> online;
  std::vector<double> dynamic;
  std::vector<double> window;
  for (int bits = 8; bits <= 17; bits += 3) {
    std::vector<Point2> points = family("sphere").planar(1 << bits, 0);
    points.push_back({0, 1e9});
    online.push_back(costliest_update<OnlineHull>(points, SIZE_MAX) / bits);
    dynamic.push_back(costliest_update<DynamicHull>(points, SIZE_MAX) / (bits * bits));
    window.push_back(steps_of([&] { costliest_update<WindowHull>(points, points.size() / 4); }) /
                     bits / (1 << bits));
  }
  EXPECT_TRUE(stays_flat(online, 1.4));
  EXPECT_TRUE(stays_flat(dynamic, 1.4));
  EXPECT_TRUE(stays_flat(window, 1.4));
}

/// The most steps in one search, for any of some of the vertices.
template <class Hull>
double costliest_search(const std::vector<Point2>& points) {
  Driver<Hull> driver(points, points.size() / 3);
  while (driver.apply(Move::push_back) || driver.apply(Move::push_front)) {
  }
  const std::vector<Vertex> vertices = driver.hull.vertices();
  double most = 0;
  for (std::size_t i = 0; i < vertices.size(); i += vertices.size() / 50 + 1) {
    const auto goes_right = [&](const Vertex& left, auto&) {
      return left.point.x < vertices[i].point.x;
    };
    most = std::max(most, steps_of([&] { return driver.hull.search().upper(goes_right); }));
  }
  return most;
}

TEST(Bounds, SearchIsLogarithmic) {
  std::array<std::vector<double>, 6> costs;
  for (int bits = 11; bits <= 17; bits += 3) {
    std::vector<Point2> arc = series("arc", std::size_t{1} << bits);
    costs[0].push_back(costliest_search<StackHull>(arc) / bits);
    costs[1].push_back(costliest_search<DequeHull>(arc) / bits);
    costs[2].push_back(costliest_search<OnlineHull>(arc) / bits);
    costs[3].push_back(costliest_search<PathHull>(arc) / bits);
    costs[4].push_back(costliest_search<WindowHull>(arc) / (bits * bits));
    // With three vertices, a stack's cost does not grow at all.
    arc.push_back({1e6, 1e30});
    costs[5].push_back(costliest_search<StackHull>(arc));
  }
  for (const std::vector<double>& own : costs) EXPECT_TRUE(stays_flat(own, 1.25));
}

TEST(Bounds, SearchOfAPathIsLogarithmicOnceItsSeamsAreKnown) {
  std::vector<double> costs;
  for (int bits = 11; bits <= 20; bits += 3) {
    const std::vector<Point2> points = simple_path("hooks", std::size_t{1} << bits, 0);
    Driver<PathHull> driver(points, points.size() / 2);
    while (driver.apply(Move::push_back) && driver.apply(Move::push_front)) {
    }
    const auto cost_of = [&](double x) {
      const auto goes_right = [&](const Vertex& left, auto&) { return left.point.x < x; };
      return steps_of([&] { return driver.hull.search().upper(goes_right); }) / bits;
    };
    const double first = cost_of(1);
    costs.push_back(std::max({cost_of(-3), cost_of(1), cost_of(5)}));
    EXPECT_LT(2 * costs.back(), first);
  }
  EXPECT_TRUE(stays_flat(costs, 1.25));
}

}  // namespace
}  // namespace taut::test
