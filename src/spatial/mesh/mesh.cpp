#include "spatial/mesh/mesh.hpp"

#include "base/checks/message.hpp"
#include "base/sort.hpp"
#include "base/threads/checkpoint.hpp"
#include "taut/error.hpp"

namespace taut::detail {

void require_mesh_capacity(std::size_t sites) {
  if (sites <= Mesh::most_sites) return;
  throw InvalidInput(message(sites, " points may be vertices, and a 3D hull can take ",
                             Mesh::most_sites, " at once; hull the input in parts"));
}

Mesh::Mesh(Sites<3> all_sites) : sites(std::move(all_sites)) {
  require_mesh_capacity(sites.size());
  triangles = Buffer<Triangle>(2 * sites.size());
}

void Mesh::start(std::array<std::uint32_t, 4> corners) {
  auto& [a, b, c, d] = corners;
  if (level(point(a), point(b), point(c), point(d)) == Level::above) std::swap(b, c);
  triangles[0] = {{a, b, c}, true, {}, none};
  triangles[1] = {{b, a, d}, true, {}, none};
  triangles[2] = {{c, b, d}, true, {}, none};
  triangles[3] = {{a, c, d}, true, {}, none};
  for (std::uint32_t k = 0; k < 3; ++k) {
    link(half_edge(0, k), half_edge(k + 1, 0));
    link(half_edge(k + 1, 2), half_edge((k + 1) % 3 + 1, 1));
  }
  slots_used = 4;
}

void Mesh::start(const Outline<3>& outline) {
  slots_used = static_cast<std::uint32_t>(2 * outline.sites.size());
  for (std::uint32_t t = 0; t < slots_used; ++t) triangles[t].alive = false;
  for (std::uint32_t t = 0; t < outline.facets.size(); ++t) {
    const auto& facet = outline.facets[t];
    triangles[t] = {facet.corners, true, {}, none};
    for (std::uint32_t k = 0; k < 3; ++k) {
      const std::uint32_t neighbour = facet.neighbours[(k + 2) % 3];
      HalfEdge back = half_edge(neighbour, 0);
      while (outline.facets[neighbour].corners[back % 4] != facet.corners[(k + 1) % 3]) ++back;
      triangles[t].twins[k] = back;
    }
  }
}

void Mesh::start(std::span<const Corners> surface) {
  for (const Corners& corners : surface) triangles[slots_used++] = {corners, true, {}, none};
  struct Seam {
    std::uint32_t low, high;
    HalfEdge edge;
  };
  const auto side = [&](std::size_t i) {
    const HalfEdge edge =
        half_edge(static_cast<std::uint32_t>(i / 3), static_cast<std::uint32_t>(i % 3));
    const auto [low, high] = std::minmax({origin(edge), origin(next_edge(edge))});
    return Seam{low, high, edge};
  };
  const Buffer<Seam> sides = sorted(
      3 * std::size_t{slots_used}, side, [](const Seam& s) { return static_cast<double>(s.low); },
      0, static_cast<double>(sites.size()),
      [](const Seam& a, const Seam& b) {
        return std::pair(a.low, a.high) < std::pair(b.low, b.high);
      },
      Workers());
  for (std::size_t i = 0; i < sides.size(); i += 2) {
    checkpoint(i / 2);
    link(sides[i].edge, sides[i + 1].edge);
  }
}

Outline<3> Mesh::outline() const {
  Outline<3> result;
  std::vector<std::uint32_t> facet_of(slots_used);
  std::uint32_t facets = 0;
  for (std::uint32_t t = 0; t < slots_used; ++t) {
    if (triangles[t].alive) facet_of[t] = facets++;
  }
  result.facets.resize(facets);
  result.sites.reserve(facets / 2 + 2);
  std::vector<std::uint32_t> position_of(sites.size(), none);
  for (std::uint32_t t = 0; t < slots_used; ++t) {
    checkpoint(t);
    if (!triangles[t].alive) continue;
    for (std::size_t k = 0; k < 3; ++k) {
      const std::uint32_t site = triangles[t].corners[k];
      if (position_of[site] == none) {
        position_of[site] = static_cast<std::uint32_t>(result.sites.size());
        result.sites.push_back(sites[site]);
      }
      auto& facet = result.facets[facet_of[t]];
      facet.corners[k] = position_of[site];
      facet.neighbours[k] = facet_of[triangle_of(triangles[t].twins[(k + 1) % 3])];
    }
  }
  return result;
}

}  // namespace taut::detail
