// Preparata and Hong, "Convex hulls of finite sets of points in two and three dimensions",
// section 3.
//
// Sort, hull the two halves, and join them by their common tangents. A tangent is found by walking
// outward from the facing ends, each step passing a vertex that is then inside. O(n log n).
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {
namespace {

std::size_t divide_and_conquer(std::span<Site2> sites, Side turn, const Workers& workers) {
  if (sites.size() <= 2) return sites.size();
  std::array halves{sites.first(sites.size() / 2), sites.subspan(sites.size() / 2)};
  const auto solve = [&](std::size_t k) {
    halves[k] = halves[k].first(divide_and_conquer(halves[k], turn, workers));
  };
  if (sites.size() >= 2 * Workers::grain) {
    workers.run(2, solve);
  } else {
    solve(0);
    solve(1);
  }

  auto left = halves[0].end() - 1;
  auto right = halves[1].begin();
  while (true) {
    if (left != halves[0].begin() && side(left[-1].point, left->point, right->point) != turn) {
      --left;
    } else if (right + 1 != halves[1].end() &&
               side(left->point, right->point, right[1].point) != turn) {
      ++right;
    } else {
      break;
    }
  }
  if (left + 1 != right) std::copy(right, halves[1].end(), left + 1);
  return (left + 1 - sites.begin()) + (halves[1].end() - right);
}

}  // namespace

Ring preparata_hong(const Source<2>& source, const Workers& workers) {
  return from_sorted_chains(source, divide_and_conquer, workers);
}

}  // namespace taut::detail
