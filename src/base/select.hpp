// Selection in worst-case linear time, which std::nth_element does not promise (Blum, Floyd,
// Pratt, Rivest and Tarjan, "Time bounds for selection").
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "base/threads/checkpoint.hpp"

namespace taut::detail {

/// Like std::nth_element. The recursion is on a fifth of the items, so its depth is logarithmic.
template <class T, class Less>
void select(std::span<T> items, std::size_t rank, const Less& less) {
  // The middle item serves as the pivot for as long as it does well.
  bool careful = false;
  while (items.size() > 10) {
    if (items.size() > 1024) checkpoint();
    std::size_t middle = items.size() / 2;
    if (careful) {
      const std::size_t groups = items.size() / 5;
      for (std::size_t g = 0; g < groups; ++g) {
        checkpoint(g);
        std::sort(items.begin() + 5 * g, items.begin() + 5 * g + 5, less);
        std::swap(items[g], items[5 * g + 2]);
      }
      select(items.first(groups), middle = groups / 2, less);
    }
    const T pivot = items[middle];
    const auto equal =
        std::partition(items.begin(), items.end(), [&](const T& t) { return less(t, pivot); });
    const std::size_t before = items.size();
    if (items.begin() + rank < equal) {
      items = {items.begin(), equal};
    } else {
      const auto above =
          std::partition(equal, items.end(), [&](const T& t) { return !less(pivot, t); });
      if (items.begin() + rank < above) return;
      rank -= above - items.begin();
      items = {above, items.end()};
    }
    careful = 8 * items.size() > 7 * before;
  }
  std::sort(items.begin(), items.end(), less);
}

}  // namespace taut::detail
