// Gift wrapping with a scan of every point at each turn: O(n f) for f faces. Only the facets count
// if they are all simplices.
#include "general/algorithms.hpp"
#include "general/mesh/wrapper.hpp"

namespace taut::detail::general {

Lists gift_wrapping(const Cloud& cloud, const Ids& /*simplex*/, FacetLimit limit,
                    const Workers& /*workers*/) {
  const Ids all = first_ids(cloud.size());
  const Turn scan = [&](Hinge& hinge, IdSpan facet) { return turn_by_scan(hinge, facet, all); };
  return *wrap(cloud, all, scan, SIZE_MAX, limit);
}

}  // namespace taut::detail::general
