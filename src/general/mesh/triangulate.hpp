#pragma once

#include "general/mesh/faces.hpp"
#include "taut/faces.hpp"
#include "taut/surface.hpp"

namespace taut::detail::general {

/// The canonical triangulation of a hull's faces. `vertices` are in the axes of its flat.
Triangulation triangulate(const Faces& faces, Points vertices, FacetLimit limit);

/// The same for a hull of `width` dimensions, with the simplices facing all outward or all inward.
/// `is_odd` says whether to swap the last two of the first simplex's ascending corners.
Triangulation triangulate(const Faces& faces, std::size_t width, FacetLimit limit,
                          const std::function<bool(IdSpan)>& is_odd);

/// For each of `face_count` faces, the others that its simplices meet, ascending.
Faces neighbours_in(const Triangulation& triangulation, std::size_t face_count);

/// The lowest number that an ascending list lacks: a vertex off a face, or an axis off a flat.
inline std::uint32_t first_missing(Face face) {
  std::uint32_t vertex = 0;
  while (vertex < face.size() && face[vertex] == vertex) ++vertex;
  return vertex;
}

}  // namespace taut::detail::general
