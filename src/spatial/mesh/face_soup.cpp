#include "spatial/mesh/face_soup.hpp"

#include "base/source.hpp"

namespace taut::detail {

void FaceSoup::add(std::span<const Site3> face) {
  const auto position = [&](const Site3& site) {
    const auto [entry, is_new] = position_of_.try_emplace(site.index, sites_.size());
    if (is_new) sites_.push_back(site);
    return entry->second;
  };
  for (std::size_t i = 0; i < face.size(); ++i) {
    sides_.emplace(face[i].index, face[(i + 1) % face.size()].index);
    if (i >= 2) triangles_.push_back({position(face[0]), position(face[i - 1]), position(face[i])});
  }
}

Mesh FaceSoup::to_mesh() const {
  Mesh mesh(Source<3>(sites_).sites());
  mesh.start(triangles_);
  return mesh;
}

}  // namespace taut::detail
