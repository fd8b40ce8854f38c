// Two frames for the algorithms that find the lower and the upper hull separately.
#pragma once

#include <span>
#include <vector>

#include "planar/chain.hpp"
#include "planar/ring.hpp"

namespace taut::detail {

/// Turns sorted, distinct sites into their chain that turns to `turn`, in place. Returns its size.
using ChainOfSorted = std::size_t (*)(std::span<Site2> sites, Side turn, const Workers& workers);

Ring from_sorted_chains(const Source<2>& source, ChainOfSorted chain_of, const Workers& workers);

/// Takes two vertices and the sites strictly below the line between them, which it may reorder.
/// Appends the vertices of the lower hull from `ends.first` up to but not including `ends.last`.
using LowerHull = void (*)(const Ends<2>& ends, std::span<Site2> below, std::vector<Site2>& chain);

/// The upper hull is the lower hull of the points turned half a turn, which is exact.
Ring from_lower_hulls(const Source<2>& source, LowerHull lower_hull, const Workers& workers);

Ends<2> ends_of(const Source<2>& source, Range range);

}  // namespace taut::detail
