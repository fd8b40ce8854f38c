#include "hull/seams.hpp"

#include <algorithm>

#include "base/threads/checkpoint.hpp"

namespace taut::detail {

Seams::Seams(const Faces& faces)
    : corners_(HullFactory::corners(faces)), ends_(HullFactory::ends(faces)), sides_(size()) {
  if (faces.empty()) return;
  const std::size_t vertices = *std::max_element(corners_.begin(), corners_.end()) + std::size_t{1};
  // Each side joins a list at its lower end. Until it is paired, its twin is the next on the list.
  std::vector<std::uint32_t> heads(vertices, none);
  for (std::uint32_t f = 0, side = 0; f < ends_.size(); ++f) {
    checkpoint(f);
    for (const std::uint32_t first = side; side < ends_[f]; ++side) {
      const std::uint32_t after = side + 1 == ends_[f] ? first : side + 1;
      std::uint32_t& head = heads[std::min(corners_[side], corners_[after])];
      sides_[side] = {f, after, std::exchange(head, side)};
    }
  }
  std::vector<std::uint32_t> waiting(vertices, none);
  for (std::uint32_t low = 0; low < vertices; ++low) {
    checkpoint(low);
    for (std::uint32_t side = heads[low]; side != none;) {
      const std::uint32_t later = twin(side);
      std::uint32_t& other = waiting[from(side) ^ to(side) ^ low];
      sides_[other == none ? side : other].twin = side;
      sides_[side].twin = other;
      other = other == none ? side : none;
      side = later;
    }
  }
}

Faces neighbours_of(const Faces& faces) {
  std::vector<std::uint32_t> across(HullFactory::corners(faces).size());
  if (faces.size() > 1) {
    const Seams seams(faces);
    for (std::uint32_t side = 0; side < across.size(); ++side)
      across[side] = seams.face(seams.twin(side));
  }
  return {std::move(across), HullFactory::ends(faces)};
}

std::vector<std::array<std::uint32_t, 2>> edges_of(const Faces& faces, int dimension) {
  if (dimension == 1) return {{0, 1}};
  std::vector<std::array<std::uint32_t, 2>> all;
  for (const Face face : faces) {
    std::uint32_t from = face.back();
    for (const std::uint32_t to : face) {
      if (from < to || dimension == 2) all.push_back({std::min(from, to), std::max(from, to)});
      from = to;
    }
  }
  interruptible_sort(all.begin(), all.end(), std::less<>());
  return all;
}

}  // namespace taut::detail
