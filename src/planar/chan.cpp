// Chan, "Optimal output-sensitive convex hull algorithms in two and three dimensions".
//
// Hull groups of m points, then gift-wrap for at most m steps, asking each group for its tangent in
// O(log m). If that does not close the hull, square m. O(n log h).
//
// With the paper's refinements: points inside their group's hull are dropped, and a round's groups
// are merged from the last round's. The wrap also goes on from where it stopped, and since it moves
// only rightward, so does each group's tangent.
#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {
namespace {

using Chain = std::span<Site2>;

/// Scans sorted sites into a lower chain at `out`, which may be where they are.
Chain scan(std::span<const Site2> sorted, Site2* out) {
  return {out, extend_chain(out, 0, sorted, Side::left)};
}

/// Halves the number of groups. Each chain lies before the next in one array.
void merge_pairs(std::vector<Chain>& groups, Site2* scratch) {
  for (std::size_t g = 0; g < groups.size(); g += 2) {
    checkpoint(g / 2);
    const Chain a = groups[g];
    const Chain b = g + 1 < groups.size() ? groups[g + 1] : Chain();
    Site2* end = std::merge(a.begin(), a.end(), b.begin(), b.end(), scratch, lexicographic);
    groups[g / 2] = scan({scratch, end}, a.data());
  }
  groups.resize((groups.size() + 1) / 2);
}

/// Drops the vertices before the tangent from `from`; no later step can want them.
void advance_to_tangent(Chain& chain, const Point2& from) {
  const auto is_passed = [&](const Site2& site) {
    if (!precedes(from, site.point)) return true;
    return &site != &chain.back() && side(from, site.point, (&site + 1)->point) != Side::left;
  };
  std::size_t reach = 1;
  while (reach <= chain.size() && is_passed(chain[reach - 1])) reach *= 2;
  const auto end = chain.begin() + std::min(reach - 1, chain.size());
  chain = {std::partition_point(chain.begin() + reach / 2, end, is_passed), chain.end()};
}

/// Takes up to `steps` steps, and says whether the chain is then complete.
bool wrap(std::vector<Chain>& groups, const Site2& last, std::size_t steps,
          std::vector<Site2>& chain) {
  event("guess", steps, groups);
  for (Pace pace; steps > 0; --steps) {
    event("wrapped", chain);
    const Point2 from = chain.back().point;
    Site2 next = last;
    for (Chain& group : groups) {
      pace.step();
      advance_to_tangent(group, from);
      if (group.empty()) continue;
      event("tangent", group[0]);
      if (wraps_before(from, group[0], next)) next = group[0];
    }
    if (next.point == last.point) return true;
    chain.push_back(next);
  }
  return false;
}

void lower_hull_by_groups(const Ends<2>& ends, std::span<Site2> below, std::vector<Site2>& chain) {
  std::size_t size = 16;
  std::vector<Chain> groups;
  for (std::size_t first = 0; first < below.size(); first += size) {
    checkpoint(groups.size());
    const Chain group = below.subspan(first, std::min(size, below.size() - first));
    event("group", group);
    std::sort(group.begin(), group.end(), lexicographic);
    groups.push_back(scan(group, group.data()));
  }
  Sites<2> scratch(below.size());
  chain.push_back(ends.first);
  while (!wrap(groups, ends.last, size, chain)) {
    event("guess failed", size, chain);
    for (const std::size_t goal = std::min(size * size, 2 * below.size()); size < goal; size *= 2) {
      if (groups.size() > 1) merge_pairs(groups, scratch.data());
    }
  }
}

}  // namespace

Ring chan(const Source<2>& source, const Workers& workers) {
  return from_lower_hulls(source, lower_hull_by_groups, workers);
}

}  // namespace taut::detail
