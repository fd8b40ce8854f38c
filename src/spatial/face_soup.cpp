#include "spatial/face_soup.hpp"

#include "base/source.hpp"

namespace taut::detail {

void FaceSoup::add(std::span<const Site3> face) {
  for (std::size_t i = 2; i < face.size(); ++i) {
    const std::array corners{face[0], face[i - 1], face[i]};
    const auto t = static_cast<std::uint32_t>(triangles_.size());
    triangles_.emplace_back();
    for (std::uint32_t k = 0; k < 3; ++k) {
      const auto [entry, is_new] = position_of_.try_emplace(corners[k].index, sites_.size());
      if (is_new) sites_.push_back(corners[k]);
      triangles_[t][k] = entry->second;
      sides_[{corners[k].index, corners[next_edge(k)].index}] = half_edge(t, k);
    }
  }
}

Mesh FaceSoup::to_mesh() const {
  Mesh mesh(Source<3>(sites_).sites());
  for (const auto& corners : triangles_)
    mesh.triangles[mesh.slots_used++] = {corners, true, {}, none};
  for (const auto& [ends, side] : sides_) {
    if (ends.first < ends.second) mesh.link(side, sides_.at({ends.second, ends.first}));
  }
  return mesh;
}

}  // namespace taut::detail
