// Every class against brute force after every update.
#include <cfloat>

#include "dynamic/inputs.hpp"
#include "support/query_oracle.hpp"

namespace taut::test {
namespace {

template <class Hull>
using Changing = CheckedMoves<Hull>;
TYPED_TEST_SUITE(Changing, ChangingHulls, );

TYPED_TEST(Changing, ManyRandomMixesAtBothEnds) {
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    for (const Input& input : inputs_for<TypeParam>(900, seed)) {
      Driver<TypeParam> driver(input.points, input.points.size() / 2);
      for (int burst = 0; burst < 60; ++burst) {
        // Pushes are likelier at first, and pops later.
        const bool is_push = this->random.below(80) > static_cast<std::size_t>(burst);
        const auto move = static_cast<Move>(2 * this->random.below(2) + (is_push ? 0 : 1));
        ASSERT_TRUE(this->repeat(driver, move, 1 + this->random.below(seed % 2 == 0 ? 90 : 20)))
            << input.name << ", seed " << seed;
      }
    }
  }
}

TYPED_TEST(Changing, GrowsAndDrainsFromOneEnd) {
  for (const Input& input : inputs_for<TypeParam>(420, 5)) {
    for (const Move push : {Move::push_back, Move::push_front}) {
      Driver<TypeParam> driver(input.points, push == Move::push_back ? 0 : input.points.size());
      ASSERT_TRUE(this->repeat(driver, push, SIZE_MAX)) << input.name;
      ASSERT_TRUE(this->repeat(driver, driver.any_pop(), SIZE_MAX)) << input.name;
      ASSERT_TRUE(driver.hull.empty());
    }
  }
}

/// Going two or more forward and one fewer back crosses every size, and so every threshold of a
/// merge or a rebuild, in both directions.
TYPED_TEST(Changing, OscillatesAcrossEveryThreshold) {
  for (const Input& input : inputs_for<TypeParam>(300, 6)) {
    Driver<TypeParam> driver(input.points, 0);
    for (std::size_t step = 0; step < 300; ++step) {
      const std::size_t swing = step % 40 == 39 ? 70 : 1;
      ASSERT_TRUE(this->repeat(driver, Move::push_back, swing + 1)) << input.name;
      ASSERT_TRUE(this->repeat(driver, Move::pop_back, swing)) << input.name;
    }
  }
}

TYPED_TEST(Changing, OnePointHidesAnArcAgainAndAgain) {
  for (const std::size_t count : {63, 64, 127, 200, 513}) {
    std::vector<Point2> points = series("arc", count);
    for (int i = 0; i < 140; ++i) points.push_back({1e4 + i, 1e9 - i * i});
    Driver<TypeParam> driver(points, 0);
    for (std::size_t i = 0; i < count; ++i) driver.apply(Move::push_back);
    for (const std::size_t times : {1, 1, 1, 2, 140, 1, 70, 1}) {
      ASSERT_TRUE(this->repeat(driver, Move::push_back, times));
      ASSERT_TRUE(this->repeat(driver, Move::pop_back, times));
    }
  }
}

TYPED_TEST(Changing, ManySlidesOfALongWindow) {
  for (const Input& input : inputs_for<TypeParam>(12000, 7)) {
    Driver<TypeParam> driver(input.points, 0);
    for (std::size_t i = 0; driver.apply(Move::push_back); ++i) {
      if (i >= 5000) driver.apply(Move::pop_front);
      if (i % 331 != 0) continue;
      ASSERT_TRUE(answers_like_brute_force(driver.hull, driver.held(), this->random, 5))
          << input.name;
    }
  }
}

TYPED_TEST(Changing, ExtremeExponents) {
  for (const double scale : {DBL_TRUE_MIN, DBL_MAX / 0x1p21}) {
    std::vector<Point2> points = series("lens", 280);
    for (Point2& p : points) p = {p.x * scale, p.y * scale};
    Driver<TypeParam> driver(points, 100);
    for (std::size_t i = 0; driver.apply(Move::push_back) || driver.apply(Move::push_front); ++i) {
      if (i % 23 != 0) continue;
      ASSERT_TRUE(answers_like_brute_force(driver.hull, driver.held(), this->random, 4));
    }
  }
}

TYPED_TEST(Changing, CopiesAndMovesAsAValue) {
  Driver<TypeParam> driver(series("walk", 700), 300);
  for (std::size_t i = 0; driver.apply(Move::push_back) || driver.apply(Move::push_front); ++i) {
    if (i % 7 != 0) continue;
    Driver<TypeParam> copy = driver;
    for (int k = 0; k < 70; ++k) copy.apply(i % 2 == 0 ? copy.any_pop() : Move::push_back);
    ASSERT_TRUE(answers_like_brute_force(copy.hull, copy.held(), this->random));
    TypeParam moved = std::move(driver.hull);
    driver.hull = i % 3 == 0 ? moved : std::move(moved);
    ASSERT_TRUE(answers_like_brute_force(driver.hull, driver.held(), this->random));
  }
}

TYPED_TEST(Changing, RefusesBadQueries) {
  Driver<TypeParam> driver(series("walk", 9), 0);
  EXPECT_THROW((void)driver.hull.extreme({1, 0}), InvalidInput);
  for (int state = 0; state < 2; ++state, driver.apply(Move::push_back)) {
    EXPECT_THROW((void)driver.hull.extreme({0, -0.0}), InvalidInput);
    EXPECT_THROW((void)driver.hull.extreme({NAN, 1}), InvalidInput);
    EXPECT_THROW((void)driver.hull.locate({0, INFINITY}), InvalidInput);
    EXPECT_THROW((void)driver.hull.tangents({NAN, 0}), InvalidInput);
    EXPECT_THROW((void)driver.hull.bridges({1, 2}, {1, 2}), InvalidInput);
  }
}

std::vector<std::int64_t> ids_of(const ChangingHull& hull) {
  std::vector<std::int64_t> ids;
  for (const Vertex& vertex : hull.vertices()) ids.push_back(vertex.id);
  return ids;
}

TEST(RefusedUpdates, ChangeNothingNotEvenThePushCount) {
  DequeHull deque;
  StackHull stack;
  EXPECT_THROW(deque.pop_front(), InvalidInput);
  EXPECT_THROW(stack.pop_back(), InvalidInput);
  deque.push_back({1, 0});
  stack.push_back({1, 0});
  EXPECT_THROW(deque.push_back({0, 5}), InvalidInput);
  EXPECT_THROW(deque.push_front({2, 5}), InvalidInput);
  EXPECT_THROW(deque.push_back({3, NAN}), InvalidInput);
  EXPECT_THROW(stack.push_back({0, 5}), InvalidInput);
  deque.push_front({0, 1});
  stack.push_back({2, 1});
  stack.pop_back();
  stack.push_back({2, 1});
  EXPECT_EQ(ids_of(deque), (std::vector<std::int64_t>{1, 0}));
  EXPECT_EQ(ids_of(stack), (std::vector<std::int64_t>{0, 2}));
}

TEST(DynamicHull, ErasesOnlyWhatIsThere) {
  DynamicHull hull;
  EXPECT_THROW(hull.erase({0, 0}), InvalidInput);
  for (const std::int64_t id : {7, 8, 9}) hull.insert({0, 0}, id);
  EXPECT_THROW(hull.erase({0, 1}), InvalidInput);
  EXPECT_THROW(hull.erase({0, NAN}), InvalidInput);
  EXPECT_THROW(hull.erase({0, 0}, 6), InvalidInput);
  hull.erase({0, 0}, 8);
  hull.erase({-0.0, 0}, 7);
  EXPECT_EQ(ids_of(hull), std::vector<std::int64_t>{9});
  hull.erase({0, 0});
  EXPECT_TRUE(hull.empty());
}

TEST(DynamicHull, ErasesInAnyOrder) {
  Random random(2);
  for (const char* name : {"lattice", "sphere", "octahedron", "near_line", "upright_line"}) {
    DynamicHull hull;
    std::vector<Vertex> held;
    for (const Point2& point : family(name).planar(700, 0)) {
      held.push_back({point, static_cast<std::int64_t>(random.below(1000000))});
      hull.insert(point, held.back().id);
      while (!held.empty() && random.below(5) < 2) {
        std::swap(held.back(), held[random.below(held.size())]);
        hull.erase(held.back().point, held.back().id);
        held.pop_back();
        ASSERT_TRUE(answers_like_brute_force(hull, held, random)) << name;
      }
    }
  }
}

/// The tails at the two ends and the merged middle can each hide either of the others or not.
/// Cutting windows of many sizes out of paths that wind in and out reaches all these cases.
TEST(PathHull, ManyWaysForItsPartsToHideEachOther) {
  Random random(4);
  for (const char* kind :
       {"double_spiral", "hidden_arc", "spiral", "square_spiral", "scribble", "lattice_walk"}) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
      const auto path = simple_path(kind, 200 + random.below(500), seed);
      Driver<PathHull> driver(path, random.below(path.size()));
      for (std::size_t i = 0; driver.held().size() < path.size(); ++i) {
        driver.apply(random.below(2) == 0 ? Move::push_back : Move::push_front);
        if (i % 29 != 0 && driver.held().size() + 2 < path.size()) continue;
        ASSERT_TRUE(answers_like_brute_force(driver.hull, driver.held(), random)) << kind << seed;
      }
    }
  }
}

/// A block starts along the old hull's last edge, and winds round all but that edge's first end.
TEST(PathHull, ABlockThatContinuesAStraightRunKeepsItsFarEnd) {
  PathHull hull;
  for (const Point2& point : simple_path("square_spiral", 459, 0)) hull.push_back(point);
  EXPECT_EQ(ids_of(hull), (std::vector<std::int64_t>{420, 441, 458, 380, 400}));
}

TEST(PathHull, SurvivesPathsThatCrossThemselves) {
  Random random(3);
  for (const char* name :
       {"ball", "sphere", "lattice", "tiny_lattice", "line", "heavy_tails", "cone"}) {
    Driver<PathHull> driver(family(name).planar(6000, 0), 3000);
    for (int burst = 0; burst < 400; ++burst) {
      const auto move = static_cast<Move>(2 * random.below(2) + (random.below(5) < 2 ? 1 : 0));
      for (std::size_t times = random.below(70); times > 0; --times) driver.apply(move);
      const auto held = driver.held();
      for (const Vertex& vertex : driver.hull.vertices()) {
        ASSERT_NE(std::find(held.begin(), held.end(), vertex), held.end());
      }
      const Point2 q{random.real(), random.real()};
      (void)driver.hull.tangents(q);
      (void)driver.hull.bridges(q, {0, 0});
      if (!held.empty()) (void)driver.hull.extreme(q);
    }
  }
}

}  // namespace
}  // namespace taut::test
