// Convex layers: the hull of the points, then the hull of those that are not its vertices, and so
// on until none is left.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "taut/convex_hull.hpp"

namespace taut {

/// Every point is a vertex of exactly one layer. A point on a layer's boundary that is not one of
/// its vertices belongs to a later layer, and so does each further copy of a vertex.
template <class Hull>
struct Layers {
  /// From the outside in. Indices and `input_size()` are those of the whole input.
  std::vector<Hull> hulls;
  /// For each point, the position in `hulls` of its layer; so 0 for the outermost.
  std::vector<std::int64_t> depths;
};

/// Exact. In the plane it takes O(n log^2 n) at worst, on one thread. In space it takes one hull of
/// what is left for each layer, on up to `threads` threads; 0 means every core. Throws
/// `InvalidInput` if a point is not finite.
[[nodiscard]] Layers<Hull2> convex_layers(std::span<const Point2> points, unsigned threads = 0);
[[nodiscard]] Layers<Hull3> convex_layers(std::span<const Point3> points, unsigned threads = 0);
[[nodiscard]] Layers<Hull2> convex_layers(PointView2 points, unsigned threads = 0);
[[nodiscard]] Layers<Hull3> convex_layers(PointView3 points, unsigned threads = 0);

}  // namespace taut
