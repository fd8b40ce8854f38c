// Melkman, "On-line construction of the convex hull of a simple polyline".
//
// The hull so far is a deque with the latest vertex at both ends. A simple line can leave the hull
// only across one of the two edges there, so no other edge need be tested. O(n).
#include <deque>

#include "exact/predicates.hpp"
#include "planar/algorithms.hpp"

namespace taut::detail {

Ring melkman(const Source<2>& source) {
  // The line may start with a straight run; only its ends count.
  Site2 first = source.site(0);
  Site2 last = first;
  std::size_t i = 1;
  for (; i < source.size() && side(first.point, last.point, source[i]) == Side::on; ++i) {
    if (precedes(source[i], first.point)) first = source.site(i);
    if (precedes(last.point, source[i])) last = source.site(i);
  }
  if (i == source.size()) {
    return Ring::of(
        std::span<const Site2>(std::array{first, last}).first(first.point == last.point ? 1 : 2));
  }
  if (side(first.point, last.point, source[i]) == Side::right) std::swap(first, last);

  std::deque<Site2> hull{source.site(i), first, last, source.site(i)};
  while (++i < source.size()) {
    const Site2 site = source.site(i);
    const auto at_back = [&] { return side(hull.end()[-2].point, hull.back().point, site.point); };
    const auto at_front = [&] { return side(hull[0].point, hull[1].point, site.point); };
    if (at_back() != Side::right && at_front() != Side::right) continue;
    while (at_back() != Side::left) hull.pop_back();
    while (at_front() != Side::left) hull.pop_front();
    hull.push_back(site);
    hull.push_front(site);
  }
  std::vector<Site2> ring(hull.begin() + 1, hull.end());
  std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end(), lexicographic), ring.end());
  return Ring::of(ring);
}

}  // namespace taut::detail
