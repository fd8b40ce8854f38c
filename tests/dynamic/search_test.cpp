// `hull()` and `search()` of every changing hull.
#include "dynamic/inputs.hpp"
#include "taut/convex_hull.hpp"

namespace taut::test {
namespace {

/// From left to right, without vertical edges.
std::vector<Point2> chain_in(const Hull2& hull, bool is_upper) {
  const std::vector<Point2>& ring = hull.vertices();
  std::vector<Point2> chain;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point2& next = ring[(i + 1) % ring.size()];
    if (is_upper ? next.x >= ring[i].x : next.x <= ring[i].x) continue;
    if (chain.empty()) chain.push_back(ring[i]);
    chain.push_back(next);
  }
  if (chain.empty()) chain.push_back(is_upper ? ring.back() : ring[0]);
  if (is_upper) std::reverse(chain.begin(), chain.end());
  return chain;
}

void check_search(const ChangingHull& changing, std::span<const Vertex> held, Random& random) {
  std::vector<Point2> points;
  for (const Vertex& vertex : held) points.push_back(vertex.point);
  const Hull2 expected = convex_hull(points);
  const Hull2 hull = changing.hull();
  ASSERT_EQ(hull.vertices(), expected.vertices());
  ASSERT_EQ(hull.input_size(), expected.input_size());
  ASSERT_EQ(changing.area(), expected.area());
  ASSERT_EQ(changing.perimeter(), expected.perimeter());
  if (held.empty()) return;
  ASSERT_EQ(points.at(hull.indices().back() - held[0].id), hull.vertices().back());
  for (const bool is_upper : {false, true, false, true}) {
    const std::vector<Point2> chain = chain_in(expected, is_upper);
    const Point2 wanted = chain[random.below(chain.size())];
    const auto goes_right = [&](const Vertex& left, const Vertex& right) {
      const auto at = std::ranges::find(chain, left.point);
      EXPECT_TRUE(chain.end() - at >= 2 && at[1] == right.point) << "that is no edge";
      return left.point.x < wanted.x;
    };
    const HullSearch view = changing.search();
    const Vertex found = is_upper ? view.upper(goes_right) : view.lower(goes_right);
    ASSERT_EQ(found.point, wanted);
    ASSERT_EQ(points.at(found.id - held[0].id), wanted);
  }
}

template <class Hull>
using Searching = testing::Test;
TYPED_TEST_SUITE(Searching, ChangingHulls, );

TYPED_TEST(Searching, ShowsOnlyTrueEdgesAndFindsEachVertex) {
  Random random(3);
  for (const Input& input : inputs_for<TypeParam>(900, 3)) {
    SCOPED_TRACE(input.name);
    Driver<TypeParam> driver(input.points, input.points.size() / 2);
    for (int burst = 0; burst < 200 && !this->HasFailure(); ++burst) {
      const auto move = static_cast<Move>(2 * random.below(2) + (random.below(3) == 0 ? 1 : 0));
      for (std::size_t times = random.below(burst < 30 ? 3 : 40); times > 0; --times)
        driver.apply(move);
      check_search(driver.hull, driver.held(), random);
    }
  }
}

TEST(SearchCases, APathWhoseHalvesCrossIsSearchedNearTheirSeam) {
  const std::vector<Point2> points = simple_path("hooks", 30'000, 0);
  Driver<PathHull> driver(points, points.size() / 2);
  for (int grown = 1; driver.apply(Move::push_back) && driver.apply(Move::push_front); ++grown) {
    if (grown % 61 != 0) continue;
    const std::vector<Point2> chain = chain_in(driver.hull.hull(), true);
    const auto top = std::ranges::max_element(chain, {}, &Point2::y);
    for (auto wanted = top - std::min(top - chain.begin(), std::ptrdiff_t{2});
         wanted != chain.end() && wanted - top < 3; ++wanted) {
      const auto goes_right = [&](const Vertex& left, const Vertex& right) {
        EXPECT_EQ(std::ranges::upper_bound(chain, left.point.x, {}, &Point2::x)[0], right.point);
        return left.point.x < wanted->x;
      };
      ASSERT_EQ(driver.hull.search().upper(goes_right).point, *wanted);
    }
  }
}

TEST(SearchCases, AViewEndsWithTheNextUpdate) {
  const auto always = [](const Vertex&, const Vertex&) { return true; };
  DequeHull hull;
  EXPECT_THROW(static_cast<void>(hull.search().upper(always)), InvalidInput);
  for (const double x : {0, 1, 2}) hull.push_back({x, x * x});
  const HullSearch view = hull.search();
  EXPECT_THROW(hull.push_back({0, 0}), InvalidInput);
  EXPECT_EQ(view.lower(always).id, 2);
  const auto meddles = [&](const Vertex&, const Vertex&) {
    hull = DequeHull();
    return true;
  };
  EXPECT_THROW(static_cast<void>(view.lower(meddles)), InvalidInput);
  EXPECT_THROW(static_cast<void>(view.lower(always)), InvalidInput);
}

}  // namespace
}  // namespace taut::test
