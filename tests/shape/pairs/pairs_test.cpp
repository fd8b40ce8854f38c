// Tangents, merges and enclosure of two hulls.
#include <algorithm>

#include "hull/factory.hpp"
#include "shape/pairs/wrap.hpp"
#include "support/each_family.hpp"
#include "support/oracle.hpp"
#include "support/rational.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

/// Of all the lines from a vertex of a to one of b that have each on the side given: the longest,
/// or the shortest.
std::optional<Tangent> tangent_by_trial(const Hull2& a, const Hull2& b, int a_side, int b_side) {
  std::optional<Tangent> best;
  Rational best_length;
  for (std::size_t i = 0; i < a.vertices().size(); ++i) {
    for (std::size_t j = 0; j < b.vertices().size(); ++j) {
      const Point2& from = a.vertices()[i];
      const Point2& to = b.vertices()[j];
      const auto keeps = [&](const Hull2& hull, int way) {
        return std::ranges::none_of(hull.vertices(),
                                    [&](auto& p) { return turn(from, to, p) == -way; });
      };
      if (!keeps(a, a_side) || !keeps(b, b_side)) continue;
      const Rational length =
          a_side * b_side * dot(exact(to) - exact(from), exact(to) - exact(from));
      if (best && length <= best_length) continue;
      best = {a.indices()[i], b.indices()[j]};
      best_length = length;
    }
  }
  return best;
}

template <class Point>
void check_merge(const std::vector<Point>& first, const std::vector<Point>& second) {
  std::vector<Point> both = first;
  both.insert(both.end(), second.begin(), second.end());
  const auto a = convex_hull(first);
  const auto joint = merge(a, convex_hull(second));
  ASSERT_TRUE(is_hull_of(joint, both));
  EXPECT_EQ(a.encloses(convex_hull(second)), joint.indices() == a.indices());
  EXPECT_TRUE(joint.encloses(a));
}

void check_pair(const std::vector<Point2>& first, const std::vector<Point2>& second) {
  check_merge(first, second);
  if (first.empty() || second.empty()) return;
  const Hull2 a = convex_hull(first);
  const Hull2 b = convex_hull(second);
  const auto outer = common_tangents(a, b);
  const auto inner = separating_tangents(a, b);
  ASSERT_EQ(outer.has_value(), !separate(a, b).overlap);
  ASSERT_EQ(inner.has_value(), outer.has_value());
  if (!outer) return;
  ASSERT_EQ(outer->front(), tangent_by_trial(a, b, 1, 1));
  ASSERT_EQ(outer->back(), tangent_by_trial(a, b, -1, -1));
  ASSERT_EQ(inner->front(), tangent_by_trial(a, b, 1, -1));
  ASSERT_EQ(inner->back(), tangent_by_trial(a, b, -1, 1));
}

/// Says whether the band was wrapped.
bool check_pair(const std::vector<Point3>& first, const std::vector<Point3>& second) {
  check_merge(first, second);
  const Hull3 a = convex_hull(first);
  const Hull3 b = convex_hull(second);
  const auto wrapped = detail::wrap_both(a, b, {});
  if (!wrapped) return false;
  EXPECT_EQ(detail::HullFactory::make(*wrapped, first.size() + second.size(), {}), merge(a, b));
  return true;
}

/// Cut in two by the plane through three of them.
template <class Point>
std::array<std::vector<Point>, 2> cut(const std::vector<Point>& points) {
  const Exact third =
      std::is_same_v<Point, Point2> ? Exact{0, 0, 1} : exact(points[2]) - exact(points[0]);
  const Exact normal = cross(exact(points[1]) - exact(points[0]), third);
  std::array<std::vector<Point>, 2> parts;
  for (const Point& p : points)
    parts[dot(normal, exact(p) - exact(points[0])) > 0 ? 1 : 0].push_back(p);
  return parts;
}

using Pairs = EachFamily;

TEST_P(Pairs, MatchTheOracleWhenApartAndWhenMixed) {
  for (std::uint64_t seed = 0; seed < (GetParam().is_slow ? 4U : 24U); ++seed) {
    SCOPED_TRACE(seed);
    const auto [left, right] = cut(GetParam().planar(3 + 3 * seed, seed));
    check_pair(left, right);
    check_pair(GetParam().planar(seed % 5, seed), right);
    const auto [low, high] = cut(GetParam().spatial(3 + 3 * seed, seed));
    check_pair(low, high);
    check_pair(GetParam().spatial(seed % 7, seed), high);
  }
}

INSTANTIATE_TEST_SUITE_P(, Pairs, all_families(), testing::PrintToStringParamName());

TEST(PairCases, SmallLatticeShapesInEveryPosition) {
  Random random(1);
  for (int round = 0; round < 20'000 && !HasFailure(); ++round) {
    std::array<std::vector<Point2>, 2> sets;
    for (auto& set : sets) {
      const Point2 start{random.whole(0, 3), random.whole(0, 3)};
      for (std::size_t k = random.below(5); k < 5; ++k)
        set.push_back({start.x + random.whole(0, 3), start.y + random.whole(0, 3)});
    }
    check_pair(sets[0], sets[1]);
  }
  EXPECT_THROW(static_cast<void>(common_tangents(Hull2(), Hull2())), InvalidInput);
}

TEST(PairCases, TheBandIsWrappedRoundBlocksThatShareLinesAndPlanes) {
  Random random(2);
  for (int round = 0; round < 2000 && !HasFailure(); ++round) {
    std::array<std::vector<Point3>, 2> sets;
    const Point3 shift{3, random.whole(-1, 1), random.whole(-1, 1) * random.whole(0, 3)};
    for (int k = 0; k < 2; ++k) {
      const int depth = static_cast<int>(random.below(3));
      for (std::size_t i = random.below(20); i < 24; ++i) {
        Point3 p{k * shift.x + random.whole(0, 2), k * shift.y + random.whole(0, 2),
                 k * shift.z + random.whole(0, depth)};
        for (int turn = 0; turn < round % 3; ++turn) p = {p.y, p.z, -p.x};
        sets[k].push_back(p);
      }
    }
    if (round % 4 == 0) sets[random.below(2)].resize(1 + random.below(2));
    const Hull3 a = convex_hull(sets[0]);
    const Hull3 b = convex_hull(sets[1]);
    EXPECT_EQ(check_pair(sets[0], sets[1]),
              std::max(a.dimension(), b.dimension()) >= 2 && merge(a, b).dimension() == 3)
        << round;
  }
}

TEST(PairCases, LargeHullsThatAreApart) {
  std::array<std::vector<Point3>, 2> prisms;
  for (int i = -150; i <= 150; ++i) {
    for (int level = 0; level < 4; ++level)
      prisms[level / 2].push_back({1.0 * i, 1.0 * i * i, 1.0 * level});
  }
  const auto [low, high] = cut(family("sphere").spatial(700, 0));
  for (const auto& [first, second] : {prisms, std::array{low, high}}) {
    EXPECT_TRUE(check_pair(first, second));
    EXPECT_EQ(merge(convex_hull(first), convex_hull(second)),
              merge(convex_hull(first), convex_hull(second), {Algorithm::quickhull}));
  }
}

}  // namespace
}  // namespace taut::test
