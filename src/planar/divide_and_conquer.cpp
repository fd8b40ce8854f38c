// Divide and conquer as it is usually taught.
//
// Sort, hull the two halves, and join them by their common tangents. A tangent is found by walking
// outward from the facing ends, each step passing a vertex that is then inside. O(n log n).
#include "planar/algorithms.hpp"
#include "planar/merging.hpp"

namespace taut::detail {
namespace {

std::array<std::size_t, 2> walk_outward(std::span<const Site2> a, std::span<const Site2> b,
                                        Side turn) {
  std::size_t i = a.size() - 1;
  std::size_t j = 0;
  while (true) {
    if (i > 0 && side(a[i - 1].point, a[i].point, b[j].point) != turn) {
      --i;
    } else if (j + 1 < b.size() && side(a[i].point, b[j].point, b[j + 1].point) != turn) {
      ++j;
    } else {
      return {i, j};
    }
  }
}

}  // namespace

Ring divide_and_conquer(const Source<2>& source, const Workers& workers) {
  return from_sorted_chains(source, chain_by_merging<walk_outward>, workers);
}

}  // namespace taut::detail
