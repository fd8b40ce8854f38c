// Quickhull (Eddy, "A new convex hull algorithm for planar sets"; Bykat, "Convex hull of a finite
// set of points in two dimensions").
//
// The point farthest below a chord is a vertex, if ties go to the lexicographically first. It makes
// two chords, and the points below neither are inside. O(nh) in the worst case.
#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {
namespace {

Site2 farthest_below(const Point2& from, const Point2& to, std::span<const Site2> sites) {
  Site2 best = sites[0];
  for (const Site2& site : sites.subspan(1)) {
    checkpoint(&site - sites.data());
    const Sign rise = cross_sign(from, to, best.point, site.point);
    if (rise == Sign::negative || (rise == Sign::zero && precedes(site, best))) best = site;
  }
  return best;
}

void lower_hull_by_splitting(const Ends<2>& ends, std::span<Site2> below,
                             std::vector<Site2>& chain) {
  struct Chord {
    Site2 from;
    Point2 to;
    std::span<Site2> below;
  };
  std::vector<Chord> pending{{ends.first, ends.last.point, below}};
  for (Pace pace; !pending.empty();) {
    const Chord chord = pending.back();
    pending.pop_back();
    event("chord", chain, chord.from, chord.to, chord.below);
    if (chord.below.empty()) {
      chain.push_back(chord.from);
      continue;
    }
    const Site2 apex = farthest_below(chord.from.point, chord.to, chord.below);
    event("apex", apex);
    const auto move_below = [&](auto first, const Point2& a, const Point2& b) {
      return std::partition(first, chord.below.end(), [&](const Site2& site) {
        pace.step();
        return side(a, b, site.point) == Side::right;
      });
    };
    const auto middle = move_below(chord.below.begin(), chord.from.point, apex.point);
    pending.push_back({apex, chord.to, {middle, move_below(middle, apex.point, chord.to)}});
    pending.push_back({chord.from, apex.point, {chord.below.begin(), middle}});
  }
}

}  // namespace

Ring quickhull(const Source<2>& source, const Workers& workers) {
  return from_lower_hulls(source, lower_hull_by_splitting, workers);
}

}  // namespace taut::detail
