// Sequences that stand still or run straight for longer than a block, a tail or a page.
#include "dynamic/inputs.hpp"
#include "support/query_oracle.hpp"
#include "taut/sliding_window.hpp"

namespace taut::test {
namespace {

template <class Hull>
using Pauses = CheckedMoves<Hull>;
TYPED_TEST_SUITE(Pauses, ChangingHulls, );

TYPED_TEST(Pauses, ARestOfAnyLengthIsEnclosedByWhatFollows) {
  const bool winds = !std::is_same_v<TypeParam, StackHull> && !std::is_same_v<TypeParam, DequeHull>;
  const std::vector<Point2> rest_of_the_way =
      winds ? simple_path("square_spiral", 150, 0) : series("columns", 160);
  for (std::size_t rest = 1; rest < 270; ++rest) {
    std::vector<Point2> points(rest, rest_of_the_way[0]);
    points.insert(points.end(), rest_of_the_way.begin(), rest_of_the_way.end());
    Driver<TypeParam> driver(points, 0);
    ASSERT_TRUE(this->repeat(driver, Move::push_back, SIZE_MAX, 40)) << rest;
    ASSERT_TRUE(this->repeat(driver, Move::pop_back, SIZE_MAX, 80)) << rest;
  }
}

TYPED_TEST(Pauses, PushedAndPoppedAtBothEnds) {
  for (std::uint64_t seed = 0; seed < 15; ++seed) {
    for (Input& input : paused_inputs_for<TypeParam>(900, 300, seed)) {
      if (std::is_same_v<TypeParam, PathHull> && seed % 2 == 1) std::ranges::reverse(input.points);
      Driver<TypeParam> driver(input.points, this->random.below(3) * input.points.size() / 2);
      for (std::size_t burst = 0; burst < 20; ++burst) {
        const bool is_push = this->random.below(24) > burst;
        const auto move = static_cast<Move>(2 * this->random.below(2) + (is_push ? 0 : 1));
        ASSERT_TRUE(this->repeat(driver, move, this->random.below(400), 60))
            << input.name << ", seed " << seed;
      }
    }
  }
}

/// With a few distinct points to a block, on a small lattice, merges meet every way of being in
/// line.
TEST(PathHull, MergesBlocksOfAFewPointsThatLineUp) {
  Random random(3);
  for (int trial = 0; trial < 1500; ++trial) {
    std::vector<Point2> corners;
    for (int tries = 0; tries < 60; ++tries) {
      corners.push_back({random.whole(0, 4), random.whole(0, 3)});
      if (crosses_itself(corners)) corners.pop_back();
    }
    PathHull hull;
    std::vector<Vertex> held;
    corners.push_back(Point2(corners.back()));
    for (const Point2& corner : corners) {
      const std::size_t rest = &corner == &corners.back() ? 130 : 1 + random.below(50);
      for (std::size_t i = 0; i < rest; ++i) {
        hull.push_back(corner);
        held.push_back({corner, std::ssize(held)});
      }
      if (&corner != &corners.back() && random.below(4) != 0) continue;
      ASSERT_TRUE(answers_like_brute_force(hull, held, random)) << trial;
    }
  }
}

template <class Hull>
void check_window(WindowStructure structure) {
  Random random(2);
  for (std::uint64_t seed = 0; seed < 15; ++seed) {
    for (const Input& input : paused_inputs_for<Hull>(1200, 400, seed)) {
      const std::size_t size = 1 + random.below(700);
      SlidingWindow window({.size = size, .structure = structure});
      std::vector<Vertex> all;
      for (const Point2& point : input.points) {
        all.push_back({point, std::ssize(all)});
        window.push(point);
        if (random.below(80) != 0) continue;
        const auto held = std::span(all).last(std::min(size, all.size()));
        ASSERT_TRUE(answers_like_brute_force(window.hull(), held, random))
            << input.name << ", seed " << seed;
      }
    }
  }
}

TEST(PausesInAWindow, General) { check_window<WindowHull>(WindowStructure::general); }
TEST(PausesInAWindow, Deque) { check_window<DequeHull>(WindowStructure::deque); }
TEST(PausesInAWindow, Path) { check_window<PathHull>(WindowStructure::path); }

}  // namespace
}  // namespace taut::test
