// Monotone chains: the lower or upper half of a hull, in lexicographic order.
#pragma once

#include <cstddef>
#include <span>

#include "base/site.hpp"
#include "base/threads/checkpoint.hpp"
#include "exact/predicates.hpp"
#include "search/scan.hpp"

namespace taut::detail {

/// Adds `next` to the chain of `size` sites at `chain`, and returns the new size. The chain keeps
/// only turns to `turn`: left for a lower hull, right for an upper one. `next` must not precede
/// the last site; if it is the same point, it is ignored.
inline std::size_t extend_chain(Site2* chain, std::size_t size, const Site2& next, Side turn) {
  if (size > 0 && chain[size - 1].point == next.point) return size;
  return push_convex(chain, size, next, turn);
}

/// Extends the chain by each of `sorted`, which may lie where the chain will.
inline std::size_t extend_chain(Site2* chain, std::size_t size, std::span<const Site2> sorted,
                                Side turn) {
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    checkpoint(i);
    size = extend_chain(chain, size, sorted[i], turn);
    event("scanned", std::span(chain, size));
  }
  return size;
}

/// Whether, wrapping counter-clockwise from `from`, one meets `site` before `best`. Both lie within
/// half a turn and differ from `from`; of two in line, the farther is met.
inline bool wraps_before(const Point2& from, const Site2& site, const Site2& best) {
  const Side where = side(from, best.point, site.point);
  if (where != Side::on) return where == Side::right;
  if (site.point == best.point) return site.index < best.index;
  return precedes(from, best.point) == precedes(best.point, site.point);
}

/// The lexicographically first and last points, each under its lowest index.
template <std::size_t D>
struct Ends {
  Site<D> first, last;

  explicit Ends(const Site<D>& site) : first(site), last(site) {}

  void include(const Site<D>& site) {
    if (site.point.x > first.point.x && site.point.x < last.point.x) return;
    if (precedes(site, first)) first = site;
    if (precedes(last.point, site.point)) last = site;
    absorb(last, site);
  }
};

}  // namespace taut::detail
