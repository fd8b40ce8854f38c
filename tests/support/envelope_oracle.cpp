#include "support/envelope_oracle.hpp"

#include <set>

#include "support/matrix.hpp"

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

}  // namespace

std::vector<EnvelopePiece> envelope_by_definition(const std::vector<Segment>& segments) {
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
    const auto point = [&](const Rational& x) {
      return Point2{nearest_to(x), nearest_to(g->at(x))};
    };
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

}  // namespace taut::test
