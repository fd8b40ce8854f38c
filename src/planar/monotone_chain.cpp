// Andrew, "Another efficient algorithm for convex hulls in two dimensions".
//
// Sort, then scan. The stack is always the chain of the points seen so far. O(n log n).
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {
namespace {

std::size_t scan(std::span<Site2> sites, Side turn, const Workers& /*workers*/) {
  return extend_chain(sites.data(), 0, sites, turn);
}

}  // namespace

Ring monotone_chain(const Source<2>& source, const Workers& workers) {
  return from_sorted_chains(source, scan, workers);
}

}  // namespace taut::detail
