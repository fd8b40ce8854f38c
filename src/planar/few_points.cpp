// On a few dozen points the time goes to mispredicted branches and to allocation. So this works on
// the stack, and drops and ranks points by arithmetic on the comparisons rather than by branching.
//
// The line through the ends splits the points. Each half loses those in its largest triangle (Akl
// and Toussaint, "A fast convex hull algorithm"), is sorted, and is scanned as a monotone chain.
#include <algorithm>

#include "planar/algorithms.hpp"
#include "planar/chain.hpp"

namespace taut::detail {
namespace {

using Sites = std::array<Site2, few_points_limit>;

/// The points strictly on one side of the line through the ends.
struct Half {
  std::array<std::uint16_t, few_points_limit> members;
  std::size_t size = 0;
  std::size_t apex = 0;
};

/// Usually also takes the ends out of `sites`.
Ends<2> take_ends(std::span<Site2>& sites) {
  double low = sites[0].point.x;
  double high = low;
  for (const Site2& site : sites) {
    low = std::min(low, site.point.x);
    high = std::max(high, site.point.x);
  }
  std::array<std::uint16_t, few_points_limit> outermost;
  std::size_t count = 0;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    outermost[count] = static_cast<std::uint16_t>(i);
    count += std::min(sites[i].point.x - low, high - sites[i].point.x) > 0 ? 0 : 1;
  }
  if (count != 2 || low == high) {
    Ends<2> ends(sites[0]);
    for (std::size_t k = 0; k < count; ++k) ends.include(sites[outermost[k]]);
    return ends;
  }
  const std::size_t first = sites[outermost[0]].point.x > low ? 1 : 0;
  Ends<2> ends(sites[outermost[first]]);
  ends.last = sites[outermost[1 - first]];
  sites[outermost[1]] = sites.back();
  sites[outermost[0]] = sites[sites.size() - 2];
  sites = sites.first(sites.size() - 2);
  return ends;
}

void split(std::span<const Site2> sites, const Ends<2>& ends, Half& lower, Half& upper) {
  const Point2 first = ends.first.point;
  const Point2 last = ends.last.point;
  double lowest = 0;
  double highest = 0;
  std::size_t below = 0;
  std::size_t above = 0;
  std::size_t bottom = 0;
  std::size_t top = 0;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    const Estimate estimate = estimate_cross(first, last, first, sites[i].point);
    double offset = estimate.value;
    if (!estimate.has_sure_sign()) {
      offset = DBL_MIN * static_cast<int>(exact_cross_sign(first, last, first, sites[i].point));
    }
    lower.members[below] = upper.members[above] = static_cast<std::uint16_t>(i);
    below += offset < 0 ? 1 : 0;
    above += offset > 0 ? 1 : 0;
    bottom ^= (bottom ^ i) & -static_cast<std::size_t>(offset < lowest);
    top ^= (top ^ i) & -static_cast<std::size_t>(offset > highest);
    lowest = std::min(lowest, offset);
    highest = std::max(highest, offset);
  }
  lower.apex = bottom;
  upper.apex = top;
  lower.size = below;
  upper.size = above;
}

/// Drops the points surely on the inner side of both from->apex and apex->to.
void drop_triangle(const Sites& sites, const Point2& from, const Point2& to, Half& half) {
  const Point2 apex = sites[half.apex].point;
  std::size_t kept = 0;
  for (std::size_t i = 0; i < half.size; ++i) {
    const Point2& point = sites[half.members[kept] = half.members[i]].point;
    const Estimate before = estimate_cross(apex, point, apex, from);
    const Estimate after = estimate_cross(apex, to, apex, point);
    kept += 1 - (static_cast<int>(before.value > before.error) &
                 static_cast<int>(after.value > after.error));
  }
  half.size = kept;
}

void sort_half(const Sites& sites, Half& half) {
  constexpr std::size_t most_ranked = 96;
  const std::span members(half.members.data(), half.size);
  if (members.size() <= most_ranked) {
    std::array<double, most_ranked> xs;
    std::array<std::uint16_t, most_ranked> ranked;
    std::size_t total = 0;
    for (std::size_t i = 0; i < members.size(); ++i) xs[i] = sites[members[i]].point.x;
    for (std::size_t i = 0; i < members.size(); ++i) {
      std::size_t rank = 0;
      for (std::size_t j = 0; j < members.size(); ++j) rank += xs[j] < xs[i] ? 1 : 0;
      ranked[rank] = members[i];
      total += rank;
    }
    if (2 * total + members.size() == members.size() * members.size()) {  // no two share an x
      std::copy_n(ranked.begin(), members.size(), members.begin());
      return;
    }
  }
  std::sort(members.begin(), members.end(),
            [&](std::size_t a, std::size_t b) { return precedes(sites[a], sites[b]); });
}

std::size_t scan(const Sites& sites, const Ends<2>& ends, Half& half, Side turn, Site2* chain) {
  sort_half(sites, half);
  chain[0] = ends.first;
  std::size_t size = 1;
  for (std::size_t i = 0; i < half.size; ++i) {
    size = extend_chain(chain, size, sites[half.members[i]], turn);
  }
  return extend_chain(chain, size, ends.last, turn);
}

}  // namespace

Ring few_points_hull(const Source<2>& source) {
  Sites sites;
  sites[0] = source.site(0);
  for (std::size_t i = 1; i < source.size(); ++i) sites[i] = source.site(i);
  std::span<Site2> rest(sites.data(), source.size());
  const Ends<2> ends = take_ends(rest);
  if (ends.first.point == ends.last.point) return Ring::of({&ends.first, 1});

  Half lower;
  Half upper;
  split(rest, ends, lower, upper);
  drop_triangle(sites, ends.first.point, ends.last.point, lower);
  drop_triangle(sites, ends.last.point, ends.first.point, upper);

  std::array<Site2, few_points_limit + 2> chains;
  const std::size_t below = scan(sites, ends, lower, Side::left, chains.data());
  const std::size_t above = scan(sites, ends, upper, Side::right, chains.data() + below - 1);
  std::reverse(chains.begin() + below - 1, chains.begin() + below + above - 1);
  return Ring::of({chains.data(), below + above - 2});
}

}  // namespace taut::detail
