// The definition: a->b is an edge if every other point is on its left or between a and b. O(n^3).
#include "base/threads/checkpoint.hpp"
#include "exact/predicates.hpp"
#include "planar/algorithms.hpp"

namespace taut::detail {

Ring brute_force(const Source<2>& source, const Workers& /*workers*/) {
  const Sites<2> sites = source.distinct_sites();
  const auto is_edge = [&](std::size_t a, std::size_t b) {
    for (std::size_t p = 0; p < sites.size(); ++p) {
      const Side where = side(sites[a].point, sites[b].point, sites[p].point);
      const bool between = std::min(a, b) <= p && p <= std::max(a, b);
      if (where == Side::right || (where == Side::on && !between)) return false;
    }
    return true;
  };
  std::vector<std::size_t> next(sites.size(), 0);
  for (std::size_t a = 0; a < sites.size(); ++a) {
    checkpoint();
    for (std::size_t b = 0; b < sites.size(); ++b) {
      if (a == b || !is_edge(a, b)) continue;
      next[a] = b;
      event("edge", sites[a], sites[b]);
    }
  }
  std::vector<Site2> ring{sites[0]};
  for (std::size_t at = next[0]; at != 0; at = next[at]) ring.push_back(sites[at]);
  return Ring::of(ring);
}

}  // namespace taut::detail
