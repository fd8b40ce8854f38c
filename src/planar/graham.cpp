// Graham, "An efficient algorithm for determining the convex hull of a finite planar set".
//
// Sort by angle about the first vertex, nearer points first on a ray, then keep only left turns.
// Angles are compared by orientation. O(n log n).
#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {

Ring graham(const Source<2>& source, const Workers& /*workers*/) {
  const Site2 pivot = ends_of(source, {0, source.size()}).first;
  event("pivot", pivot);
  Sites<2> sites = source.sites();
  // The pivot's copies have no angle. There is at least one, and it makes room for the pivot.
  const auto others = std::partition(sites.begin(), sites.end(),
                                     [&](const Site2& site) { return site.point == pivot.point; });
  interruptible_sort(others, sites.end(), [&](const Site2& a, const Site2& b) {
    const Side where = side(pivot.point, a.point, b.point);
    return where == Side::on ? precedes(a, b) : where == Side::left;
  });
  sites[0] = pivot;
  event("sorted by angle", pivot, sites);
  const std::size_t size =
      extend_chain(sites.data(), 1, std::span(others, sites.end()), Side::left);
  return Ring::of({sites.data(), size});
}

}  // namespace taut::detail
