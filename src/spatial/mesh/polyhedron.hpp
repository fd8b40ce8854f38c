// The canonical form of a hull in space, which every 3D algorithm ends in.
#pragma once

#include <cstdint>
#include <vector>

#include "planar/ring.hpp"
#include "spatial/mesh/mesh.hpp"
#include "spatial/mesh/simplex.hpp"

namespace taut::detail {

/// The data of a `Hull3`.
struct Polyhedron {
  std::vector<Point3> vertices;
  std::vector<std::int64_t> indices;
  /// The faces one after another, and where each ends.
  std::vector<std::uint32_t> corners, ends;

  [[nodiscard]] std::size_t size() const { return vertices.size(); }
  [[nodiscard]] Site3 site(std::size_t i) const { return {vertices[i], indices[i]}; }
};

/// Merges coplanar triangles, drops the vertices that are not extreme, and sorts.
Polyhedron canonical_form(Mesh mesh, const Workers& workers);

/// The hull of points whose `simplex` has dimension 0, 1 or 2. Flat ones go to `algorithm`.
Polyhedron degenerate_hull(const Source<3>& source, const Simplex& simplex,
                           PlanarAlgorithm algorithm, const Workers& workers);

}  // namespace taut::detail
