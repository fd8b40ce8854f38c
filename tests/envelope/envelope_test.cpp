#include "taut/envelope.hpp"

#include <bit>
#include <cfloat>
#include <cmath>
#include <set>

#include "support/each_family.hpp"
#include "support/rational.hpp"

namespace taut::test {
namespace {

/// A segment in rationals, from left to right.
struct Graph {
  Rational left, right, low, slope;

  explicit Graph(const Segment& s) {
    const auto& [a, b] =
        std::pair(s.from.x, s.from.y) < std::pair(s.to.x, s.to.y) ? s : Segment{s.to, s.from};
    left = a.x;
    right = b.x;
    low = a.y;
    if (left != right) slope = (Rational(b.y) - a.y) / (right - left);
  }
  [[nodiscard]] Rational at(const Rational& x) const { return low + slope * (x - left); }
};

double nearest(const Rational& value) {
  const double inner = value.get_d();
  const double outer = std::nextafter(inner, value > 0 ? DBL_MAX : -DBL_MAX);
  const int order = cmp(abs(value - inner), abs(value - outer));
  return order < 0 || (order == 0 && std::bit_cast<std::uint64_t>(inner) % 2 == 0) ? inner : outer;
}

/// Looks at every end and crossing, and between each two.
std::vector<EnvelopePiece> by_definition(const std::vector<Segment>& segments) {
  const std::vector<Graph> graphs(segments.begin(), segments.end());
  std::set<Rational> xs;
  for (const Graph& g : graphs) {
    xs.insert({g.left, g.right});
    for (const Graph& h : graphs) {
      if (g.slope >= h.slope) continue;
      const Rational x = (g.at(0) - h.at(0)) / (h.slope - g.slope);
      if (g.left < x && x < g.right && h.left < x && x < h.right) xs.insert(x);
    }
  }
  const auto lowest_at = [&](const Rational& x) {
    const Graph* best = nullptr;
    Rational height;
    for (const Graph& g : graphs) {
      if (x < g.left || x > g.right) continue;
      const Rational y = g.at(x);
      if (best == nullptr || y < height ||
          (y == height && best->left == best->right && g.left != g.right)) {
        best = &g;
        height = y;
      }
    }
    return best;
  };
  std::vector<EnvelopePiece> pieces;
  const auto add = [&](const Graph* g, const Rational& from, const Rational& to) {
    const auto point = [&](const Rational& x) { return Point2{nearest(x), nearest(g->at(x))}; };
    if (pieces.empty() || pieces.back().index != g - graphs.data()) {
      pieces.push_back({g - graphs.data(), point(from), {}});
    }
    pieces.back().to = point(to);
  };
  for (auto x = xs.begin(); x != xs.end(); ++x) {
    if (const Graph* g = lowest_at(*x); g->left == g->right) add(g, *x, *x);
    if (std::next(x) == xs.end()) break;
    if (const Graph* g = lowest_at((*x + *std::next(x)) / 2)) add(g, *x, *std::next(x));
  }
  return pieces;
}

using Envelope = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Envelope, all_families(), testing::PrintToStringParamName());

TEST_P(Envelope, MatchesItsDefinition) {
  for (const std::size_t count : {0, 1, 2, 3, 5, 9, 17, 40}) {
    for (std::uint64_t seed = 0; seed < (GetParam().is_slow ? 1 : 4); ++seed) {
      const auto points = GetParam().planar(2 * count, seed);
      std::vector<Segment> segments;
      for (std::size_t i = 0; i < count; ++i)
        segments.push_back({points[2 * i], points[2 * i + 1]});
      ASSERT_TRUE(lower_envelope(segments) == by_definition(segments)) << count << ' ' << seed;
    }
  }
}

TEST(EnvelopeRounds, ShortSegmentsWithGapsTakeSeveralRounds) {
  Random random(3);
  for (const int width : {12, 60, 2000}) {
    std::vector<Segment> segments;
    for (int i = 0; i < 600; ++i) {
      const Point2 from{random.whole(0, width), random.whole(0, 5)};
      segments.push_back({from, {from.x + random.whole(0, 4), random.whole(0, 5)}});
    }
    EXPECT_TRUE(lower_envelope(segments) == by_definition(segments)) << width;
  }
}

TEST(EnvelopeCases, OverlapsTouchesAndSpikes) {
  const std::vector<Segment> segments{{{4, 0}, {2, 0}},  {{0, 0}, {6, 0}}, {{1, 0}, {1, 5}},
                                      {{5, 3}, {5, -1}}, {{8, 8}, {8, 8}}, {{3, 0}, {4, 1}}};
  const std::vector<EnvelopePiece> expected{{1, {0, 0}, {2, 0}}, {0, {2, 0}, {4, 0}},
                                            {1, {4, 0}, {5, 0}}, {3, {5, -1}, {5, -1}},
                                            {1, {5, 0}, {6, 0}}, {4, {8, 8}, {8, 8}}};
  EXPECT_TRUE(lower_envelope(segments) == expected);
  EXPECT_THROW((void)lower_envelope(std::vector<Segment>{{{0, 0}, {1, NAN}}}), InvalidInput);
}

}  // namespace
}  // namespace taut::test
