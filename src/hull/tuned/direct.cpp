#include "hull/tuned/direct.hpp"

#include "hull/tuned/automatic.hpp"
#include "hull/tuned/copies.hpp"
#include "hull/tuned/rescaling.hpp"
#include "planar/algorithms.hpp"
#include "spatial/few_points.hpp"
#include "spatial/tuned.hpp"

namespace taut::detail {
namespace {

template <std::size_t D>
auto restored_hull(const Rescaling<D>& rescaling, const Workers& workers) {
  auto hull = direct_hull(rescaling.source(), workers);
  for (Point<D>& vertex : hull.vertices) vertex = rescaling.restored(vertex);
  return hull;
}

}  // namespace

Ring direct_hull(const Source<2>& source, const Workers& workers) {
  if (const auto rescaling = Rescaling<2>::of(source)) return restored_hull(*rescaling, workers);
  if (source.size() <= few_points_limit) return few_points_hull(source);
  return bucket_chains(source, workers);
}

Polyhedron direct_hull(const Source<3>& source, const Workers& workers) {
  if (const auto rescaling = Rescaling<3>::of(source)) return restored_hull(*rescaling, workers);
  if (source.size() >= 4 && source.size() <= few_spatial_points_limit) {
    if (std::optional<Polyhedron> hull = few_points_hull(source)) return std::move(*hull);
  }
  Sites<3> firsts;
  if (has_many_copies(source)) {
    source.append_to(firsts);
    drop_far_copies(firsts);
  }
  const Source<3> rest = firsts.empty() ? source : Source<3>(firsts);
  Simplex simplex{};
  std::optional<Mesh> mesh = tuned_mesh(rest, usual_allowance(rest.size()), workers, simplex);
  if (!mesh) return degenerate_hull(rest, simplex, automatic_hull, workers);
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
  const auto rescaling = Rescaling<3>::of(source);
  Simplex simplex{};
  const std::optional<Mesh> mesh = tuned_mesh(rescaling ? rescaling->source() : source,
                                              usual_allowance(source.size()), workers, simplex);
  if (!mesh) return std::nullopt;
  Outline<3> outline = mesh->outline();
  if (rescaling) {
    for (Site3& site : outline.sites) site.point = rescaling->restored(site.point);
  }
  return outline;
}

}  // namespace taut::detail
