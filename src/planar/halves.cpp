#include "planar/halves.hpp"

#include <algorithm>

#include "base/threads/checkpoint.hpp"

namespace taut::detail {
namespace {

Site2 half_turn(const Site2& site) { return {{-site.point.x, -site.point.y}, site.index}; }

}  // namespace

Ends<2> ends_of(const Source<2>& source, Range range) {
  Ends<2> ends(source.site(range.begin));
  for (std::size_t i = range.begin; i < range.end; ++i) ends.include(source.site(i));
  return ends;
}

Ring from_sorted_chains(const Source<2>& source, ChainOfSorted chain_of, const Workers& workers) {
  Sites<2> lower = source.distinct_sites();
  if (lower.size() == 1) return Ring::of(lower);
  Sites<2> upper = Source<2>(lower).sites();
  workers.run(2, [&](std::size_t half) {
    Sites<2>& sites = half == 0 ? lower : upper;
    event("sorted half", half);
    sites.resize(chain_of(sites, half == 0 ? Side::left : Side::right, workers));
    event("half done", sites);
  });
  std::reverse_copy(upper.begin() + 1, upper.end() - 1, lower.end());
  return Ring::of({lower.data(), lower.size() + upper.size() - 2});
}

Ring from_lower_hulls(const Source<2>& source, LowerHull lower_hull, const Workers& workers) {
  const Ends<2> ends = ends_of(source, {0, source.size()});
  if (ends.first.point == ends.last.point) return Ring::of({&ends.first, 1});
  Ends<2> turned(half_turn(ends.last));
  turned.last = half_turn(ends.first);

  event("split", ends.first, ends.last);
  Sites<2> sites(source.size());
  auto below = sites.begin();
  auto above = sites.end();
  for (std::size_t i = 0; i < source.size(); ++i) {
    checkpoint(i);
    const Site2 site = source.site(i);
    const Side where = side(ends.first.point, ends.last.point, site.point);
    if (where == Side::right) *below++ = site;
    if (where == Side::left) *--above = half_turn(site);
  }
  std::vector<Site2> lower;
  std::vector<Site2> upper;
  workers.run(2, [&](std::size_t half) {
    const std::span own =
        half == 0 ? std::span(sites.begin(), below) : std::span(above, sites.end());
    event(half == 0 ? "lower half" : "turned half", own);
    lower_hull(half == 0 ? ends : turned, own, half == 0 ? lower : upper);
    event("half done", half == 0 ? lower : upper, (half == 0 ? ends : turned).last);
  });
  std::transform(upper.begin(), upper.end(), std::copy(lower.begin(), lower.end(), sites.begin()),
                 half_turn);
  return Ring::of({sites.data(), lower.size() + upper.size()});
}

}  // namespace taut::detail
