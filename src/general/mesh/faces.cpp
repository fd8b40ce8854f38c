#include "general/mesh/faces.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/sort.hpp"
#include "system/prefetch.hpp"

namespace taut::detail::general {
namespace {

/// Each is put straight in its place, which takes no branches.
template <std::size_t Fixed>
Lists simplices_of(const Mesh& mesh) {
  const std::size_t width = Fixed != 0 ? Fixed : mesh.width();
  Lists facets;
  allocate(facets.entries, mesh.size() * width);
  facets.ends.reserve(mesh.size());
  std::uint32_t end = 0;
  for (std::uint32_t facet = 0; facet < mesh.slots(); ++facet) {
    if (!mesh.is_used(facet)) continue;
    const std::uint32_t* const corners = mesh.corners(facet).data();
    for (std::size_t i = 0; i < width; ++i) {
      std::uint32_t rank = 0;
      for (std::size_t k = 0; k < width; ++k) rank += corners[k] < corners[i] ? 1 : 0;
      facets.entries[end + rank] = corners[i];
    }
    facets.ends.push_back(end += static_cast<std::uint32_t>(width));
  }
  return facets;
}

/// Floods each facet from one of its simplices, against whose plane each point is tested once.
Lists merged_facets_of(Mesh& mesh) {
  Lists facets;
  std::vector<bool> is_taken(mesh.slots());
  Ids last_on(mesh.cloud().size(), none);
  Ids last_off = last_on;
  Ids stack;
  for (std::uint32_t root = 0; root < mesh.slots(); ++root) {
    if (!mesh.is_used(root) || is_taken[root]) continue;
    checkpoint(facets.size());
    const std::size_t start = facets.entries.size();
    const auto is_on = [&](std::uint32_t point) {
      if (last_on[point] != root && last_off[point] != root) {
        const bool is_level = mesh.side(root, point) == Sign::zero;
        (is_level ? last_on : last_off)[point] = root;
        if (is_level) facets.entries.push_back(point);
      }
      return last_on[point] == root;
    };
    for (const std::uint32_t corner : mesh.corners(root)) {
      last_on[corner] = root;
      facets.entries.push_back(corner);
    }
    is_taken[root] = true;
    for (stack.assign(1, root); !stack.empty();) {
      const std::uint32_t facet = stack.back();
      stack.pop_back();
      for (const std::uint32_t other : mesh.neighbours(facet)) {
        if (is_taken[other] || !std::ranges::all_of(mesh.corners(other), is_on)) continue;
        is_taken[other] = true;
        stack.push_back(other);
      }
    }
    std::sort(facets.entries.begin() + static_cast<std::ptrdiff_t>(start), facets.entries.end());
    facets.close();
  }
  return facets;
}

}  // namespace

Lists Lists::transposed(std::size_t count) const {
  Lists holders{Ids(entries.size()), Ids(count)};
  for (const std::uint32_t entry : entries) ++holders.ends[entry];
  std::exclusive_scan(holders.ends.begin(), holders.ends.end(), holders.ends.begin(), 0U);
  for (std::uint32_t list = 0; list < size(); ++list) {
    for (const std::uint32_t entry : (*this)[list]) holders.entries[holders.ends[entry]++] = list;
  }
  return holders;
}

Lists facets_of(Mesh& mesh) {
  if (mesh.has_met_level()) return merged_facets_of(mesh);
  mesh.drop_planes();
  return with_fixed_width(mesh.width(), [&](auto fixed) { return simplices_of<fixed>(mesh); });
}

Lists ends_of(Points points) {
  const auto [low, high] =
      std::ranges::minmax(first_ids(points.size()), {}, [&](auto id) { return points[id][0]; });
  return {{low, high}, {1, 2}};
}

// A point is extreme if no other lies on all of its facets.
void keep_extreme(Lists& facets, std::size_t dimension, std::size_t point_count) {
  if (facets.entries.size() == dimension * facets.size()) return;
  const Lists holders = facets.transposed(point_count);
  std::vector<bool> is_extreme(point_count);
  Ids common;
  for (std::uint32_t point = 0; point < point_count; ++point) {
    checkpoint(point);
    const IdSpan own = holders[point];
    if (own.size() < dimension) continue;
    const IdSpan smallest =
        facets[std::ranges::min(own, {}, [&](auto f) { return facets[f].size(); })];
    common.assign(smallest.begin(), smallest.end());
    for (std::size_t i = 0; i < own.size() && common.size() > 1 && smallest.size() > dimension; ++i)
      std::erase_if(common,
                    [&](auto other) { return !std::ranges::binary_search(facets[own[i]], other); });
    is_extreme[point] = common.size() == 1 || smallest.size() == dimension;
  }
  Lists kept;
  for (std::size_t f = 0; f < facets.size(); ++f) {
    std::ranges::copy_if(facets[f], std::back_inserter(kept.entries),
                         [&](auto point) { return is_extreme[point]; });
    kept.close();
  }
  facets = std::move(kept);
}

Ids renumber_and_sort(Lists& facets, std::size_t point_count, const Workers& workers) {
  Ids places(point_count, none);
  for (const std::uint32_t point : facets.entries) places[point] = 0;
  Ids vertices;
  for (std::uint32_t point = 0; point < point_count; ++point) {
    if (places[point] == none) continue;
    places[point] = static_cast<std::uint32_t>(vertices.size());
    vertices.push_back(point);
  }
  for (std::uint32_t& entry : facets.entries) entry = places[entry];

  // A key holds as many of the first corners as fit, and so seldom ties.
  struct Item {
    std::uint64_t key;
    std::uint32_t facet;
  };
  const int bits = static_cast<int>(std::bit_width(vertices.size()));
  Buffer<std::uint64_t> keys(facets.size());
  for (std::size_t f = 0; f < keys.size(); ++f) {
    std::uint64_t key = 0;
    int room = 63;
    for (const std::uint32_t corner : facets[f]) {
      if ((room -= bits) < 0) break;
      key |= std::uint64_t{corner} << room;
    }
    keys[f] = key;
  }
  const auto order = sorted(
      facets.size(),
      [&](std::size_t f) {
        return Item{keys[f], static_cast<std::uint32_t>(f)};
      },
      [](const Item& item) { return static_cast<double>(static_cast<std::int64_t>(item.key)); }, 0,
      std::ldexp(static_cast<double>(vertices.size()), 63 - bits),
      [&](const Item& a, const Item& b) {
        return a.key != b.key
                   ? a.key < b.key
                   : std::ranges::lexicographical_compare(facets[a.facet], facets[b.facet]);
      },
      workers);
  keys = {};
  Lists result;
  allocate_pair(result.entries, facets.entries.size(), result.ends, facets.size(), workers);
  std::uint32_t end = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i + 32 < order.size()) {
      prefetch(&facets.ends[order[i + 32].facet]);
      prefetch(facets[order[i + 16].facet].data());
    }
    for (const std::uint32_t corner : facets[order[i].facet]) result.entries[end++] = corner;
    result.ends[i] = end;
  }
  facets = std::move(result);
  return vertices;
}

}  // namespace taut::detail::general
