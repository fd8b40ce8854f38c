#pragma once

#include <span>
#include <vector>

#include "spatial/mesh/mesh.hpp"
#include "taut/faces.hpp"

namespace taut::detail {

/// Appends the Delaunay triangulation of a convex polygon, which has the largest least angle.
/// Expected linear time.
///
/// Each diagonal is the last side of just one of its two triangles. So the pairs ab, bc and ac of
/// the triangles abc name it twice in the same order, as Qhull's do. pymatgen finds edges by that.
void triangulate(Face polygon, std::span<const Point3> vertices, std::vector<Corners>& triangles);

}  // namespace taut::detail
