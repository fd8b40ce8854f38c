#include "hull/direct.hpp"

#include "hull/automatic.hpp"
#include "planar/algorithms.hpp"
#include "spatial/few_points.hpp"
#include "spatial/tuned.hpp"

namespace taut::detail {

Ring direct_hull(const Source<2>& source, const Workers& workers) {
  if (source.size() <= few_points_limit) return few_points_hull(source);
  return bucket_chains(source, workers);
}

Polyhedron direct_hull(const Source<3>& source, const Workers& workers) {
  if (source.size() >= 4 && source.size() <= few_spatial_points_limit) {
    if (std::optional<Polyhedron> hull = few_points_hull(source)) return std::move(*hull);
  }
  Simplex simplex{};
  std::optional<Mesh> mesh = tuned_mesh(source, usual_allowance(source.size()), workers, simplex);
  if (!mesh) return degenerate_hull(source, simplex, automatic_hull, workers);
  return canonical_form(std::move(*mesh), workers);
}

std::optional<Outline<2>> direct_outline(const Source<2>& source, const Workers& workers) {
  const Ring ring = direct_hull(source, workers);
  const auto size = static_cast<std::uint32_t>(ring.size());
  if (size < 3) return std::nullopt;
  Outline<2> outline{Sites<2>(size), std::vector<Outline<2>::Facet>(size)};
  for (std::uint32_t i = 0, before = size - 1; i < size; before = i++) {
    const std::uint32_t after = i + 1 == size ? 0 : i + 1;
    outline.sites[i] = ring.site(i);
    outline.facets[i] = {{i, after}, {after, before}};
  }
  return outline;
}

std::optional<Outline<3>> direct_outline(const Source<3>& source, const Workers& workers) {
  Simplex simplex{};
  const std::optional<Mesh> mesh =
      tuned_mesh(source, usual_allowance(source.size()), workers, simplex);
  if (!mesh) return std::nullopt;
  return mesh->outline();
}

}  // namespace taut::detail
