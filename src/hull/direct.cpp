#include "hull/direct.hpp"

#include "hull/automatic.hpp"
#include "planar/bucket_chains.hpp"
#include "planar/few_points.hpp"
#include "spatial/quickhull.hpp"
#include "spatial/radial_insertion.hpp"

namespace taut::detail {
namespace {

/// Below this, sorting by direction costs more than it saves.
constexpr std::size_t radial_insertion_from = 1024;

/// The hull's surface; or, for input below three dimensions, only its simplex.
std::optional<Mesh> build_mesh(const Source<3>& source, const Workers& workers, Simplex& simplex) {
  if (source.size() >= radial_insertion_from) {
    if (std::optional<Mesh> mesh = radial_insertion(source, workers)) return mesh;
  }
  simplex = find_simplex(source);
  if (simplex.dimension < 3) return std::nullopt;
  return quickhull(source, simplex, workers);
}

}  // namespace

Ring direct_hull(const Source<2>& source, const Workers& workers) {
  if (source.size() <= few_points_limit) return few_points_hull(source);
  return bucket_chains(source, workers);
}

Polyhedron direct_hull(const Source<3>& source, const Workers& workers) {
  Simplex simplex{};
  std::optional<Mesh> mesh = build_mesh(source, workers, simplex);
  if (!mesh) return degenerate_hull(source, simplex, automatic_hull, workers);
  return canonical_form(std::move(*mesh), workers);
}

std::optional<Outline<2>> direct_outline(const Source<2>& source, const Workers& workers) {
  const Ring ring = direct_hull(source, workers);
  const auto size = static_cast<std::uint32_t>(ring.size());
  if (size < 3) return std::nullopt;
  Outline<2> outline{std::vector<Site2>(size), std::vector<Outline<2>::Facet>(size)};
  for (std::uint32_t i = 0, before = size - 1; i < size; before = i++) {
    const std::uint32_t after = i + 1 == size ? 0 : i + 1;
    outline.sites[i] = ring.site(i);
    outline.facets[i] = {{i, after}, {after, before}};
  }
  return outline;
}

std::optional<Outline<3>> direct_outline(const Source<3>& source, const Workers& workers) {
  Simplex simplex{};
  const std::optional<Mesh> mesh = build_mesh(source, workers, simplex);
  if (!mesh) return std::nullopt;
  return mesh->outline();
}

}  // namespace taut::detail
