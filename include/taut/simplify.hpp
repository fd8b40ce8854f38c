#pragma once

#include <cstddef>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"

namespace taut {

template <class Hull>
struct Simplified {
  /// Of some of the vertices, under the indices that they had. It lies within the original, and has
  /// the same dimension.
  Hull hull;
  /// How far the farthest point of the original lies outside it; accurate like `nearest`.
  double distance_given_up;
};

/// Starts from a large simplex, and adds the vertex farthest from the hull so far until there are
/// `max_vertices`, which is k. Each takes O(k log k), and a `nearest` for each vertex that might be
/// the farthest: up to h of them. Throws `InvalidInput` if it is not above the hull's dimension.
[[nodiscard]] Simplified<Hull2> simplify(const Hull2& hull, std::size_t max_vertices);
[[nodiscard]] Simplified<Hull3> simplify(const Hull3& hull, std::size_t max_vertices);

}  // namespace taut
