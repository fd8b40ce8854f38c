// Randomised incremental construction (Clarkson and Shor, "Applications of random sampling in
// computational geometry, II"), with one conflict kept for each point. It expects to make
// O(n^floor(d/2)) facets. A point whose facet goes is tested against the new ones until it sees
// one.
#include "base/random.hpp"
#include "general/algorithms.hpp"
#include "general/mesh/outsiders.hpp"

namespace taut::detail::general {

void grow_at_random(Mesh& mesh) {
  Ids order = first_ids(mesh.cloud().size());
  Outsiders outsiders(mesh, order);
  for (std::size_t i = order.size(); i > 0; --i) {
    std::swap(order[i - 1], order[random_below(i, i)]);
    if (outsiders.facet_of(order[i - 1]) != none) outsiders.insert(order[i - 1]);
  }
}

Lists incremental(const Cloud& cloud, const Ids& simplex, FacetLimit limit,
                  const Workers& workers) {
  Mesh mesh(cloud, simplex, limit, workers);
  grow_at_random(mesh);
  return facets_of(mesh);
}

}  // namespace taut::detail::general
