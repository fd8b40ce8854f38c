// What hulls of groups share, whatever their width.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/checks/message.hpp"
#include "base/sort.hpp"
#include "base/threads/workers.hpp"
#include "taut/error.hpp"

namespace taut::detail {

inline void require_one_group_each(std::size_t points, std::span<const std::uint32_t> groups) {
  if (groups.size() == points) return;
  throw InvalidInput(message("there are ", points, " points but ", groups.size(),
                             " group numbers; give one for each"));
}

/// Adds to the size of each group.
inline void count_groups(std::span<const std::uint32_t> groups, std::vector<std::size_t>& sizes) {
  if (groups.empty()) return;
  sizes.resize(std::max(sizes.size(), std::ranges::max(groups) + std::size_t{1}));
  for (const std::uint32_t group : groups) ++sizes[group];
}

/// Calls `place(from, to)` for each point, with the position that a stable sort by group gives it.
/// Returns where each of the `count` groups starts, and then the end.
template <class Place>
std::vector<std::size_t> sort_into_groups(std::span<const std::uint32_t> groups, std::size_t count,
                                          const Place& place) {
  const auto group_of = [&](std::size_t i) { return groups[i]; };
  return counting_sort<std::size_t>(groups.size(), count, group_of,
                                    [&](std::size_t from, std::size_t to) {
                                      checkpoint(from);
                                      place(from, to);
                                    });
}

/// Calls `task(g)` for each group that has points.
template <class Task>
void for_each_group(std::span<const std::size_t> sizes, const Workers& workers, const Task& task) {
  const std::size_t parts = std::min(sizes.size(), 16 * workers.count());
  // The largest group goes first, so that threads which run out of others can help with it.
  const std::size_t largest = std::max_element(sizes.begin(), sizes.end()) - sizes.begin();
  workers.run(parts, [&](std::size_t part) {
    const Range range = piece(sizes.size(), parts, part);
    for (std::size_t turn = range.begin; turn < range.end; ++turn) {
      const std::size_t g = (largest + turn) % sizes.size();
      if (sizes[g] == 0) continue;
      checkpoint();
      task(g);
    }
  });
}

}  // namespace taut::detail
