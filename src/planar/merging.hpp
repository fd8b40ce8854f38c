// The frame of the two algorithms that hull each half and then join them. O(n log n), if a tangent
// takes linear time.
#pragma once

#include "planar/halves.hpp"

namespace taut::detail {

/// A `ChainOfSorted`. `tangent(left, right, turn)` returns the positions in two chains of the ends
/// of the edge that joins them.
template <auto tangent>
std::size_t chain_by_merging(std::span<Site2> sites, Side turn, const Workers& workers) {
  if (sites.size() <= 2) return sites.size();
  std::array halves{sites.first(sites.size() / 2), sites.subspan(sites.size() / 2)};
  const auto solve = [&](std::size_t k) {
    halves[k] = halves[k].first(chain_by_merging<tangent>(halves[k], turn, workers));
  };
  if (sites.size() >= 2 * Workers::grain) {
    workers.run(2, solve);
  } else {
    solve(0);
    solve(1);
  }

  event("two chains", halves[0], halves[1]);
  const auto [left, right] = tangent(halves[0], halves[1], turn);
  const std::span<Site2> rest = halves[1].subspan(right);
  if (rest.data() != &sites[left + 1]) std::copy(rest.begin(), rest.end(), &sites[left + 1]);
  event("joined", sites.first(left + 1 + rest.size()), left);
  return left + 1 + rest.size();
}

}  // namespace taut::detail
