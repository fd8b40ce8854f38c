// How the trees of bounding shapes cut a node in two.
#pragma once

#include <algorithm>
#include <span>

#include "base/threads/checkpoint.hpp"

namespace taut::detail {

/// Moves the lower of two or more items to the front, and returns how many those are. The cut is at
/// the `middle` of their keys, which parts clusters cleanly, where a median would leave strays of
/// one among the other. Only past some `depth` is it at the median, so that no tree gets too deep.
template <class Item, class Key>
std::size_t divide(std::span<Item> items, const Key& key, double middle, int depth) {
  constexpr int balanced_from = 40;
  Pace pace;
  if (depth < balanced_from) {
    const auto cut = std::partition(items.begin(), items.end(), [&](const Item& item) {
      pace.step();
      return key(item) < middle;
    });
    if (cut != items.begin() && cut != items.end()) return cut - items.begin();
  }
  std::nth_element(items.begin(), items.begin() + items.size() / 2, items.end(),
                   [&](const Item& a, const Item& b) {
                     pace.step();
                     return key(a) < key(b);
                   });
  return items.size() / 2;
}

}  // namespace taut::detail
