// Incremental construction in sorted order, with the tangents found by binary search.
//
// Each point is outside the hull of those before it. Along either chain, the edges that it sees are
// a suffix, so one search finds the tangent. Every insertion is O(log n), not only on average.
#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {
namespace {

std::size_t insert_all(std::span<Site2> sites, Side turn, const Workers& /*workers*/) {
  Site2* last = sites.data();
  for (const Site2& site : sites.subspan(1)) {
    checkpoint(&site - sites.data());
    last = std::partition_point(sites.data(), last, [&](const Site2& from) {
      return side(from.point, (&from + 1)->point, site.point) == turn;
    });
    *++last = site;
    event("inserted", std::span(sites.data(), last + 1));
  }
  return last + 1 - sites.data();
}

}  // namespace

Ring incremental(const Source<2>& source, const Workers& workers) {
  return from_sorted_chains(source, insert_all, workers);
}

}  // namespace taut::detail
