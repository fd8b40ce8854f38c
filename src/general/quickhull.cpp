// Quickhull (Barber, Dobkin and Huhdanpaa, "The Quickhull algorithm for convex hulls"). Each step
// adds the highest of the points listed under a facet. Of those, the one farthest from the middle
// goes first, since it is the likeliest to be a vertex. Like all insertion, it may pass through
// hulls of O(n^(d/2)) facets, whatever the last one has.
#include <queue>

#include "general/algorithms.hpp"
#include "general/mesh/outsiders.hpp"

namespace taut::detail::general {

void grow_by_quickhull(Mesh& mesh, const std::function<bool()>& is_enough) {
  Outsiders outsiders(mesh, first_ids(mesh.cloud().size()));
  const Cloud& cloud = mesh.cloud();
  std::vector<double> centre(cloud.width());
  for (std::size_t i = 0; i < cloud.size(); ++i) {
    for (std::size_t k = 0; k < centre.size(); ++k)
      centre[k] += cloud[i][k] / static_cast<double>(cloud.size());
  }
  std::priority_queue<std::pair<double, std::uint32_t>> queue;
  std::vector<char> queued(cloud.size());
  const auto offer = [&] {
    for (const std::uint32_t facet : mesh.cone()) {
      const std::uint32_t point = outsiders.highest(facet);
      if (point == none || std::exchange(queued[point], 1) != 0) continue;
      const Row place(cloud[point], cloud.width());
      queue.emplace(dot(place, place) - 2 * dot(place, centre), point);
    }
  };
  offer();
  while (!queue.empty()) {
    const std::uint32_t point = queue.top().second;
    queue.pop();
    queued[point] = 0;
    const std::uint32_t facet = outsiders.facet_of(point);
    if (facet == none || outsiders.highest(facet) != point) continue;
    if (is_enough && is_enough()) return;
    outsiders.insert(point);
    offer();
  }
}

Lists quickhull(const Cloud& cloud, const Ids& simplex, FacetLimit limit, const Workers& workers) {
  Mesh mesh(cloud, simplex, limit, workers);
  grow_by_quickhull(mesh);
  return facets_of(mesh);
}

}  // namespace taut::detail::general
