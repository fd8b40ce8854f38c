// The spatial algorithms, one to a file. Each takes finite points and a simplex of them that has
// dimension 3, and gives a mesh in which every extreme point has its lowest index.
#pragma once

#include <optional>

#include "base/threads/workers.hpp"
#include "spatial/budget.hpp"
#include "spatial/mesh/polyhedron.hpp"

namespace taut::detail {

using SpatialAlgorithm = Mesh (*)(const Source<3>&, const Simplex&, const Workers&);

Mesh brute_force(const Source<3>& source, const Simplex& simplex, const Workers& workers);
Mesh chan(const Source<3>& source, const Simplex& simplex, const Workers& workers);
Mesh gift_wrapping(const Source<3>& source, const Simplex& simplex, const Workers& workers);
Mesh incremental(const Source<3>& source, const Simplex& simplex, const Workers& workers);
Mesh preparata_hong(const Source<3>& source, const Simplex& simplex, const Workers& workers);
Mesh quickhull(const Source<3>& source, const Simplex& simplex, const Workers& workers);

/// The hull of four or more sorted, distinct sites under the perturbation of exact/perturbed.hpp,
/// by Preparata and Hong. The sites may be flat. Triangles of collinear sites can occur.
Mesh perturbed_hull(Sites<3> sites, const Workers& workers);

/// For points that need not span space; if they do not, it only sets `flat`. Throws `OverBudget`.
std::optional<Mesh> quickhull_within(const Source<3>& source, Budget budget, Simplex& flat);

/// The tuned method for many points, most of which may be vertices. It declines when a sample is
/// flat or has too few vertices, or its hull has no double well inside it. Throws `OverBudget`.
std::optional<Mesh> radial_insertion(const Source<3>& source, std::size_t steps_per_site,
                                     const Workers& workers);

/// The hull of one or more finite points, by `solid`, or by `flat` if they lie in a plane.
inline Polyhedron hull_by(const Source<3>& source, SpatialAlgorithm solid, PlanarAlgorithm flat,
                          const Workers& workers) {
  const Simplex simplex = find_simplex(source);
  if (simplex.dimension < 3) return degenerate_hull(source, simplex, flat, workers);
  return canonical_form(solid(source, simplex, workers), workers);
}

}  // namespace taut::detail
