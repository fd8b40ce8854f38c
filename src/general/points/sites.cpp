#include "general/points/sites.hpp"

#include <algorithm>
#include <bit>

#include "base/checks/message.hpp"
#include "base/random.hpp"
#include "taut/error.hpp"

namespace taut::detail::general {

void SitesN::reserve_more(std::size_t more) {
  if (size() + more <= indices.capacity()) return;
  const std::size_t room = std::max(size() + more, 2 * size());
  coordinates.reserve(room * width);
  indices.reserve(room);
}

void SitesN::add(const PointViewN& view, std::size_t first_index) {
  reserve_more(view.size());
  for_each_block(view, {0, view.size()}, [&](Points block, std::size_t first) {
    for (std::size_t i = 0; i < block.size(); ++i)
      add(block[i], static_cast<std::int64_t>(first_index + first + i));
  });
}

void SitesN::add(const PointViewN& view, std::span<const std::size_t> positions,
                 std::size_t first_index) {
  reserve_more(positions.size());
  Buffer<double> staging;
  for (const std::size_t position : positions)
    add(read_block(view, position, 1, staging)[0],
        static_cast<std::int64_t>(first_index + position));
}

void SitesN::add_vertices(const HullN& hull, std::int64_t offset) {
  reserve_more(hull.indices().size());
  for (std::size_t i = 0; i < hull.indices().size(); ++i)
    add(hull.vertices()[i], offset + hull.indices()[i]);
}

void SitesN::drop_copies() {
  if (size() > none / 2) {
    throw InvalidInput(message(size(), " points may be vertices, and the most is ", none / 2,
                               "; hull them in parts, and merge those"));
  }
  Ids kept = first_copies(points());
  std::size_t count = 0;
  for (std::uint32_t id = 0; id < kept.size(); ++id) {
    if (kept[id] == id) kept[count++] = id;
  }
  kept.resize(count);
  if (count < size()) keep(kept);
}

Ids first_copies(Points points) {
  Ids table(std::bit_ceil(2 * points.size()), none);
  Ids firsts(points.size());
  for (std::uint32_t id = 0; id < points.size(); ++id) {
    checkpoint(id);
    std::uint64_t hash = 0;
    // Adding zero turns -0.0 into 0.0.
    for (const double value : points[id])
      hash = scramble(hash ^ std::bit_cast<std::uint64_t>(value + 0.0));
    std::size_t slot = hash & (table.size() - 1);
    while (table[slot] != none && !std::ranges::equal(points[table[slot]], points[id]))
      slot = (slot + 1) & (table.size() - 1);
    if (table[slot] == none) table[slot] = id;
    firsts[id] = table[slot];
  }
  return firsts;
}

}  // namespace taut::detail::general
