#pragma once

#include <span>
#include <vector>

#include "spatial/mesh/mesh.hpp"
#include "taut/faces.hpp"

namespace taut::detail {

/// Appends the Delaunay triangulation of a convex polygon, which has the largest least angle.
/// Expected linear time.
void triangulate(Face polygon, std::span<const Point3> vertices, std::vector<Corners>& triangles);

}  // namespace taut::detail
