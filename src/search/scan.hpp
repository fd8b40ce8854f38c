// The step of every monotone chain (Andrew, "Another efficient algorithm for convex hulls in two
// dimensions").
#pragma once

#include <cstddef>

#include "exact/predicates.hpp"

namespace taut::detail {

/// Adds `next` to the chain of `size` items at `chain`, in place of those that would then not turn
/// to `turn`. Returns the new size.
template <class Item, class PointOf>
inline std::size_t push_convex(Item* chain, std::size_t size, const Item& next, Side turn,
                               const PointOf& point_of) {
  while (size >= 2 &&
         side(point_of(chain[size - 2]), point_of(chain[size - 1]), point_of(next)) != turn)
    --size;
  chain[size] = next;
  return size + 1;
}

/// For items that hold their `point`.
template <class Item>
inline std::size_t push_convex(Item* chain, std::size_t size, const Item& next, Side turn) {
  return push_convex(chain, size, next, turn,
                     [](const Item& item) -> const Point2& { return item.point; });
}

}  // namespace taut::detail
