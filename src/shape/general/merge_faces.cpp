#include "shape/general/merge_faces.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace taut::detail::general {
namespace {

/// Fills in the faces, seeds and depths in any order, and returns where each exact face went.
Ids grow_faces(const HullN& hull, Points vertices, const Facing& facing, double tolerance,
               Merged& merged) {
  const Faces& faces = hull.faces();
  const Faces around = neighbours(hull);
  Ids order = first_ids(faces.size());
  interruptible_sort(order.begin(), order.end(), [&](auto a, auto b) {
    return std::pair(facing.sizes[b], a) < std::pair(facing.sizes[a], b);
  });
  Ids owners(faces.size(), none);
  Ids last_seed = owners;
  Ids stack;
  Ids corners;
  Pace pace;
  for (const std::uint32_t seed : order) {
    if (owners[seed] != none) continue;
    const Row normal = facing.normals[seed];
    const Row on = vertices[faces[seed][0]];
    const auto depth_of = [&](std::uint32_t corner) {
      double depth = 0;
      for (std::size_t k = 0; k < normal.size(); ++k)
        depth += normal[k] * (on[k] - vertices[corner][k]);
      return std::abs(depth);
    };
    const auto is_level = [&](std::uint32_t corner) { return depth_of(corner) <= tolerance; };
    corners.clear();
    last_seed[seed] = seed;
    // It passes over faces that are taken too, since slivers may lie behind them.
    for (stack.assign(1, seed); !stack.empty(); pace.step()) {
      const std::uint32_t face = stack.back();
      stack.pop_back();
      if (owners[face] == none && (face == seed || dot(facing.normals[face], normal) > 0)) {
        owners[face] = static_cast<std::uint32_t>(merged.seeds.size());
        corners.insert(corners.end(), faces[face].begin(), faces[face].end());
      }
      for (const std::uint32_t other : around[face]) {
        if (std::exchange(last_seed[other], seed) != seed &&
            std::ranges::all_of(faces[other], is_level))
          stack.push_back(other);
      }
    }
    keep_distinct(corners);
    merged.faces.add(corners);
    merged.seeds.push_back(seed);
    merged.depths.push_back(corners.size() == faces[seed].size()
                                ? 0
                                : depth_of(std::ranges::max(corners, {}, depth_of)));
  }
  return owners;
}

/// The same simplices, by the faces that now own them.
Triangulation regrouped(const Triangulation& before, const Ids& owners) {
  Ids order = first_ids(before.faces.size());
  const auto owner = [&](std::uint32_t simplex) { return owners[before.faces[simplex]]; };
  interruptible_sort(order.begin(), order.end(), [&](auto a, auto b) {
    return std::pair(owner(a), a) < std::pair(owner(b), b);
  });
  Ids places(order.size());
  for (std::uint32_t i = 0; i < order.size(); ++i) places[order[i]] = i;
  Ids corners;
  Ids twins;
  corners.reserve(before.simplices.entries().size());
  twins.reserve(corners.capacity());
  for (std::uint32_t& simplex : order) {
    corners.insert(corners.end(), before.simplices[simplex].begin(),
                   before.simplices[simplex].end());
    for (const std::uint32_t other : before.neighbours[simplex]) twins.push_back(places[other]);
    simplex = owner(simplex);
  }
  const std::size_t width = before.simplices.width();
  return {{std::move(corners), width}, {std::move(twins), width}, std::move(order)};
}

}  // namespace

Merged merge_faces(const HullN& hull, Points vertices, const Facing& facing, double tolerance) {
  Merged grown;
  Ids owners = grow_faces(hull, vertices, facing, tolerance, grown);
  Ids order = first_ids(grown.seeds.size());
  interruptible_sort(order.begin(), order.end(), [&](auto a, auto b) {
    const IdSpan first = grown.faces[a];
    const IdSpan second = grown.faces[b];
    const auto difference = std::lexicographical_compare_three_way(first.begin(), first.end(),
                                                                   second.begin(), second.end());
    return std::is_eq(difference) ? a < b : std::is_lt(difference);
  });
  Merged merged;
  Ids places(order.size());
  for (const std::uint32_t face : order) {
    places[face] = static_cast<std::uint32_t>(merged.seeds.size());
    merged.faces.add(grown.faces[face]);
    merged.seeds.push_back(grown.seeds[face]);
    merged.depths.push_back(grown.depths[face]);
  }
  for (std::uint32_t& owner : owners) owner = places[owner];
  merged.triangulation = regrouped(triangulation(hull), owners);
  return merged;
}

}  // namespace taut::detail::general
