// Preparata and Hong, "Convex hulls of finite sets of points in two and three dimensions",
// section 3.
//
// Sort, hull the two halves, and join them by their common tangents. A tangent is found by their
// Algorithm RT: start at each half's outermost vertex, and scan both chains the same way, comparing
// the slopes of their next edges with that of the line between them. O(n log n).
//
// The paper's halves lie one above the other, and these side by side. Slopes are compared by
// orientation, which needs no division.
#include "planar/algorithms.hpp"
#include "planar/merging.hpp"

namespace taut::detail {
namespace {

/// Algorithm RT. Both iterators run away from the half that reaches farther out, which is b's. The
/// hulls will be on the side `inward` of the line from a to b.
template <class Iterator>
void scan_slopes(Iterator& a, Iterator a_last, Iterator& b, Iterator b_last, Side inward) {
  event("outermost", *a, *b, inward);
  while (true) {
    // RT3 takes an edge that is as steep as the line, and RT4 only one that is steeper.
    if (a != a_last && side(a->point, b->point, a[1].point) != inward) {
      ++a;
    } else if (b != b_last && side(b->point, a->point, b[1].point) == inward) {
      ++b;
    } else {
      return;
    }
  }
}

std::array<std::size_t, 2> tangent_by_slopes(std::span<const Site2> left,
                                             std::span<const Site2> right, Side turn) {
  const auto reach = [&](const Site2& site) {
    return turn == Side::left ? -site.point.y : site.point.y;
  };
  const auto outermost = [&](auto first, auto last) {
    while (first != last) {
      const auto middle = first + (last - first) / 2;
      reach(middle[1]) > reach(*middle) ? first = middle + 1 : last = middle;
    }
    return first;
  };
  auto i = outermost(left.begin(), left.end() - 1);
  auto j = outermost(right.begin(), right.end() - 1);
  if (reach(*i) >= reach(*j)) {
    scan_slopes(j, right.end() - 1, i, left.end() - 1,
                turn == Side::left ? Side::right : Side::left);
    return {static_cast<std::size_t>(i - left.begin()),
            static_cast<std::size_t>(j - right.begin())};
  }
  auto a = std::reverse_iterator(i + 1);
  auto b = std::reverse_iterator(j + 1);
  scan_slopes(a, left.rend() - 1, b, right.rend() - 1, turn);
  return {static_cast<std::size_t>(left.rend() - 1 - a),
          static_cast<std::size_t>(right.rend() - 1 - b)};
}

}  // namespace

Ring preparata_hong(const Source<2>& source, const Workers& workers) {
  return from_sorted_chains(source, chain_by_merging<tangent_by_slopes>, workers);
}

}  // namespace taut::detail
