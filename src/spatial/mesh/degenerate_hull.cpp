#include <algorithm>
#include <numeric>

#include "base/threads/checkpoint.hpp"
#include "spatial/mesh/polyhedron.hpp"

namespace taut::detail {
namespace {

/// Lists `ring` in index order, and returns where each of its sites went.
std::vector<std::uint32_t> set_vertices(Polyhedron& hull, std::span<const Site3> ring) {
  std::vector<std::uint32_t> order(ring.size());
  std::iota(order.begin(), order.end(), 0);
  interruptible_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return ring[a].index < ring[b].index; });
  std::vector<std::uint32_t> positions(ring.size());
  for (const std::uint32_t i : order) {
    positions[i] = static_cast<std::uint32_t>(hull.vertices.size());
    hull.vertices.push_back(ring[i].point);
    hull.indices.push_back(ring[i].index);
  }
  return positions;
}

/// Dropping a coordinate that the plane depends on maps it one to one, and without rounding.
std::vector<Site3> flat_ring(const Source<3>& source, const Simplex& simplex,
                             PlanarAlgorithm algorithm, const Workers& workers) {
  const auto& corners = simplex.corners;
  const int axis = viewing_axis(source[corners[0]], source[corners[1]], source[corners[2]]);
  Buffer<Point2> shadows(source.size());
  for (std::size_t i = 0; i < source.size(); ++i) shadows[i] = project(source[i], axis);
  const Ring ring = algorithm(Source<2>(std::span<const Point2>(shadows)), workers);
  std::vector<Site3> sites;
  sites.reserve(ring.size());
  for (const std::int64_t position : ring.indices) sites.push_back(source.site(position));
  return sites;
}

}  // namespace

Polyhedron degenerate_hull(const Source<3>& source, const Simplex& simplex,
                           PlanarAlgorithm algorithm, const Workers& workers) {
  Polyhedron hull;
  if (simplex.dimension < 2) {
    const std::array ends{source.site(simplex.corners[0]), source.site(simplex.corners[1])};
    set_vertices(hull, std::span(ends).first(simplex.dimension + 1));
    return hull;
  }
  std::vector<std::uint32_t> face =
      set_vertices(hull, flat_ring(source, simplex, algorithm, workers));
  std::rotate(face.begin(), std::find(face.begin(), face.end(), 0), face.end());
  if (face[1] > face.back()) std::reverse(face.begin() + 1, face.end());
  hull.ends = {static_cast<std::uint32_t>(face.size())};
  hull.corners = std::move(face);
  return hull;
}

}  // namespace taut::detail
