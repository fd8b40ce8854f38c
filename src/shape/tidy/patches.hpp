#pragma once

#include <span>
#include <vector>

#include "shape/tidy/ruler.hpp"
#include "taut/faces.hpp"

namespace taut::detail {

/// Two or more faces that make one convex polygon, with no vertex inside it.
struct Patch {
  std::vector<std::uint32_t> faces;
  /// Counter-clockwise, from the lowest.
  std::vector<std::uint32_t> corners;
  /// Its plane touches the hull at the vertex `top`, and its corners are up to `depth` below.
  Vector<3> normal;
  std::uint32_t top;
  double depth;
};

/// Of a solid's `faces`, which `normals` go with. No face is in two.
std::vector<Patch> find_patches(const Faces& faces, std::span<const Vector<3>> points,
                                std::span<const Vector<3>> normals, double tolerance);

}  // namespace taut::detail
