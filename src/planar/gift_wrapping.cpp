// Jarvis, "On the identification of the convex hull of a finite set of points in the plane".
//
// From each vertex, the next is the point with all others on its left. O(nh).
#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {

Ring gift_wrapping(const Source<2>& source, const Workers& /*workers*/) {
  const Ends<2> ends = ends_of(source, {0, source.size()});
  std::vector<Site2> ring{ends.first};
  while (ends.first.point != ends.last.point) {
    checkpoint();
    event("wrapped", ring);
    const Point2 from = ring.back().point;
    Site2 next = ring.size() == 1 ? ends.last : ends.first;
    for (std::size_t i = 0; i < source.size(); ++i) {
      checkpoint(i);
      const Site2 site = source.site(i);
      if (site.point != from && wraps_before(from, site, next)) next = site;
    }
    if (next.point == ends.first.point) break;
    ring.push_back(next);
  }
  return Ring::of(ring);
}

}  // namespace taut::detail
