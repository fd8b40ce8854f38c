// The vertices and rays of a Voronoi diagram: the centres of the Delaunay simplices, and the
// normals of their sides on the hull. Simplices on one sphere share a vertex, and their sides in
// one plane a ray.
#pragma once

#include "general/exact/vectors.hpp"
#include "general/mesh/faces.hpp"
#include "taut/voronoi.hpp"

namespace taut::detail::dividing {

/// Whose vertex and rays each simplex has.
struct Generators {
  general::Ids vertex_of;
  /// For each corner of each simplex, the ray of the side opposite; unset unless that is on the
  /// hull.
  Buffer<std::uint32_t> ray_of;
};

/// Fills in the vertices, rays and lines, for a triangulation of one or more points.
Generators find_generators(const Delaunay& triangulation, Voronoi& diagram, const Workers& workers);

/// The half-space that is nearer to p than to q.
general::Integers nearer_to(general::Row p, general::Row q);

/// For each of `count` points, the rows that hold it.
general::Lists rows_holding(const Rows<std::int32_t>& rows, std::size_t count);

}  // namespace taut::detail::dividing
