// `Algorithm::automatic`, and the steps of it that others use. Each takes at least one point.
#pragma once

#include <optional>

#include "cull/region.hpp"
#include "planar/ring.hpp"
#include "spatial/algorithms.hpp"

namespace taut::detail {

/// The whole path. Throws if a point is not finite.
Ring tuned_hull(const Source<2>& source, const Workers& workers);
Polyhedron tuned_hull(const Source<3>& source, const Workers& workers);

/// Sites that include every vertex; none, and nothing checked, if culling would not pay. Throws if
/// a point is not finite.
template <std::size_t D>
std::optional<Sites<D>> find_candidates(const Source<D>& source, const Workers& workers);

/// The boundary of the hull of finite sites, if it has full dimension.
template <std::size_t D>
std::optional<Outline<D>> find_guide(const Sites<D>& sample, const Workers& workers);

/// Whether to cull against a guide whose vertices are this share of the points that it came from.
bool is_worth_culling(double share);

/// The path from its second step on, for finite points.
Ring hull_by_size(const Source<2>& source, const Workers& workers);
Polyhedron hull_by_size(const Source<3>& source, const Workers& workers);

/// The same without rescaling, and without the shortcuts for few points and for copies.
Polyhedron many_points_hull(const Source<3>& source, const Workers& workers);

/// As `hull_by_size`, but only as far as the boundary, and only if that has full dimension.
std::optional<Outline<2>> outline_by_size(const Source<2>& source, const Workers& workers);
std::optional<Outline<3>> outline_by_size(const Source<3>& source, const Workers& workers);

/// Replaces finite `sites` by the vertices of their hull.
template <std::size_t D>
void reduce_to_vertices(Sites<D>& sites) {
  const auto hull = hull_by_size(Source<D>(sites), Workers());
  sites = Sites<D>(hull.size());
  for (std::size_t i = 0; i < sites.size(); ++i) sites[i] = hull.site(i);
}

/// The steps for each point that the fast methods in space may take.
std::size_t usual_allowance(std::size_t points);

/// The hull's surface; or, below three dimensions, only the `simplex`.
std::optional<Mesh> mesh_within(const Source<3>& source, std::size_t steps_per_site,
                                const Workers& workers, Simplex& simplex);

}  // namespace taut::detail
