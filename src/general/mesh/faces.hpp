// From what the algorithms find to the canonical faces.
#pragma once

#include <algorithm>

#include "general/mesh/mesh.hpp"

namespace taut::detail::general {

/// Sorts them, and keeps one of each.
inline void keep_distinct(Ids& ids) {
  std::ranges::sort(ids);
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

/// Lists of points, one after another.
struct Lists {
  Ids entries, ends;

  [[nodiscard]] std::size_t size() const { return ends.size(); }
  IdSpan operator[](std::size_t i) const {
    const std::uint32_t start = i == 0 ? 0 : ends[i - 1];
    return {entries.data() + start, ends[i] - start};
  }

  /// Ends the list of the entries added since the last.
  void close() { ends.push_back(static_cast<std::uint32_t>(entries.size())); }
  void add(IdSpan list) {
    entries.insert(entries.end(), list.begin(), list.end());
    close();
  }
  void append(const Lists& more) {
    const auto start = static_cast<std::uint32_t>(entries.size());
    entries.insert(entries.end(), more.entries.begin(), more.entries.end());
    for (const std::uint32_t end : more.ends) ends.push_back(start + end);
  }

  Faces as_faces() && { return {std::move(entries), std::move(ends)}; }

  /// For each number below `count`, the lists that hold it, ascending.
  [[nodiscard]] Lists transposed(std::size_t count) const;
};

/// For each maximal facet, the corners of its simplices, ascending. It may drop the mesh's planes.
Lists facets_of(Mesh& mesh);

/// The facets of distinct points of width 1.
Lists ends_of(Points points);

/// Takes from the maximal facets of a hull the points that are not extreme. The facets must ascend,
/// and a point that is in one must be in all that it lies on.
void keep_extreme(Lists& facets, std::size_t dimension, std::size_t point_count);

/// Returns the points that are in any facet, and puts the facets in order, as positions in those.
Ids renumber_and_sort(Lists& facets, std::size_t point_count, const Workers& workers);

}  // namespace taut::detail::general
