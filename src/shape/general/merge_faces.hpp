#pragma once

#include "general/mesh/faces.hpp"
#include "taut/surface.hpp"

namespace taut::detail::general {

/// The faces of an exact hull, as they are measured.
struct Facing {
  /// For each face, its outward unit normal and the size of its first simplex, in any unit.
  Rows<double> normals;
  std::vector<double> sizes;
};

struct Merged {
  /// The corners of each face, ascending; sorted.
  Lists faces;
  /// For each, the exact face whose plane it has, and how far its corners are below that at most.
  Ids seeds;
  std::vector<double> depths;
  Triangulation triangulation;
};

/// The largest face that is left takes in those about it whose corners are within `tolerance` of
/// its plane.
Merged merge_faces(const HullN& hull, Points vertices, const Facing& facing, double tolerance);

}  // namespace taut::detail::general
