#include "taut/simple_path.hpp"

#include "dynamic/paths/leg_tree.hpp"
#include "support/awkward.hpp"
#include "support/paths.hpp"
#include "support/query_oracle.hpp"
#include "support/refusal.hpp"
#include "taut/sliding_window.hpp"

namespace taut::test {
namespace {

/// Simple paths, some with one point moved to a place where it may touch or cross.
std::vector<std::vector<Point2>> doubtful_paths() {
  Random random(0);
  std::vector<std::vector<Point2>> paths;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    paths.push_back(family(seed % 2 == 0 ? "tiny_lattice" : "lattice").planar(seed % 9, seed));
    for (const std::string& kind : path_kinds()) {
      auto& path = paths.emplace_back(simple_path(kind, 3 + seed % 90, seed));
      const Point2 a = path[random.below(path.size())];
      const Point2 b = path[random.below(path.size())];
      Point2& moved = path[random.below(path.size())];
      if (seed % 3 == 1) moved = {(a.x + b.x) / 2, (a.y + b.y) / 2};
      if (seed % 3 == 2)
        moved = {moved.x + random.whole(-2, 2) / 2, moved.y + random.whole(-2, 2) / 2};
    }
  }
  return paths;
}

TEST(SimplePath, AgreesWithAllPairsAndNamesARealCrossing) {
  int crossings = 0;
  for (const auto& path : doubtful_paths()) {
    Crossing found{};
    const bool is_simple = is_simple_path(path, &found);
    ASSERT_EQ(is_simple, !crosses_itself(path));
    if (is_simple) continue;
    ++crossings;
    ASSERT_LT(found.first, found.second);
    EXPECT_TRUE(segments_meet(path[found.first], path[found.first + 1], path[found.second],
                              path.at(found.second + 1)));
    EXPECT_TRUE(crosses_itself({path.begin() + found.first, path.begin() + found.second + 2}));
  }
  EXPECT_GT(crossings, 500);
}

TEST(SlidingWindow, RefusesJustThePointsThatMakeItsPathCross) {
  Random random(1);
  for (const auto& path : doubtful_paths()) {
    const std::size_t size = 1 + random.below(80);
    SlidingWindow window({.size = size, .structure = WindowStructure::path});
    std::vector<Point2> held;
    for (const Point2& point : path) {
      std::vector<Point2> next(held.begin() + (held.size() == size ? 1 : 0), held.end());
      next.push_back(point);
      if (next.size() > 2 && !is_simple_path(next)) {
        ASSERT_THROW(window.push(point), InvalidInput);
      } else {
        window.push(point);
        held = next;
      }
      ASSERT_EQ(window.hull().size(), held.size());
    }
  }
}

TEST(LegTree, FindsTheEarliestLegThatASegmentMeets) {
  Random random(3);
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const auto any_segment = [&](int reach) {
      const Point2 from{random.whole(0, 12), random.whole(0, 12)};
      return Segment{from,
                     {from.x + random.whole(-reach, reach),
                      from.y + random.whole(1, reach) * (random.below(2) == 0 ? 1 : -1)}};
    };
    std::vector<detail::Leg> legs;
    while (legs.size() <= seed / 3) {
      auto [from, to] = any_segment(1 + static_cast<int>(seed % 4));
      if (seed % 5 == 0) from.x = to.x = 6;
      legs.push_back({{from, to}, std::ssize(legs)});
    }
    const detail::LegTree tree(legs);
    for (int query = 0; query < 60; ++query) {
      auto [from, to] = any_segment(1 + query % 8);
      if (query % 7 == 0) to = {from.x + 3, from.y};
      const auto first = legs.begin() + static_cast<std::ptrdiff_t>(random.below(legs.size()) / 2);
      const auto met =
          std::find_if(first, legs.end(), [&, a = from, b = to](const detail::Leg& leg) {
            return segments_meet(leg.segment.from, leg.segment.to, a, b);
          });
      ASSERT_EQ(tree.first_met({from, to}, first->start).value_or(-1),
                met == legs.end() ? -1 : met->start);
    }
  }
}

/// The tracks are long enough for their runs to get trees, which then hold forgotten legs too.
TEST(SlidingWindow, NamesTheEarliestLegThatAStrayStepMeets) {
  Random random(4);
  constexpr std::size_t size = 700;
  for (const auto make : {mown_field, inward_spiral}) {
    const std::vector<Point2> path = make(3000);
    SlidingWindow window({.size = size, .structure = WindowStructure::path});
    int refusals = 0;
    for (std::size_t i = 0; i < path.size(); window.push(path[i++])) {
      if (i < 900 || i % 25 != 0) continue;
      const Point2 stray = path[i - 30 - random.below(850)];
      std::size_t met = i + 1 - size;
      while (met + 2 < i && !segments_meet(path[met], path[met + 1], path[i - 1], stray)) ++met;
      if (met + 2 == i || crosses_itself({path[i - 2], path[i - 1], stray})) continue;
      ASSERT_TRUE(refusal_says("from point " + std::to_string(met) + " ", [&] {
        window.push(stray);
      })) << i;
      ++refusals;
    }
    EXPECT_GT(refusals, 20);
  }
}

TEST(SlidingWindow, ASpanHoldsWhatIsLessThanThatOld) {
  Random random(2);
  for (const auto structure :
       {WindowStructure::general, WindowStructure::deque, WindowStructure::path}) {
    SlidingWindow window({.span = 20, .structure = structure});
    std::vector<Vertex> held;
    for (std::int64_t i = 0; i < 300; ++i) {
      const double x =
          (held.empty() ? 0 : held.back().point.x) + (i == 200 ? 50 : random.whole(1, 3));
      std::erase_if(held, [&](const Vertex& v) { return x - v.point.x >= 20; });
      held.push_back({{x, random.whole(0, 5)}, i});
      window.push(held.back().point);
      ASSERT_THROW(window.push({x - 1, 9}), InvalidInput);
      ASSERT_TRUE(answers_like_brute_force(window.hull(), held, random));
    }
  }
  EXPECT_THROW(SlidingWindow({}), InvalidInput);
  EXPECT_THROW(SlidingWindow({.size = 0}), InvalidInput);
  EXPECT_THROW(SlidingWindow({.span = -1}), InvalidInput);
}

}  // namespace
}  // namespace taut::test
