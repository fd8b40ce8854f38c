// What the queries on a hull answer with.
#pragma once

#include <cstdint>
#include <vector>

#include "taut/point.hpp"

namespace taut {

struct Vertex {
  Point2 point;
  /// In a `Hull2`, the input index. In a changing hull, what was given with the point, or else the
  /// number of pushes before it.
  std::int64_t id;
  friend bool operator==(const Vertex&, const Vertex&) = default;
};

struct Vertex3 {
  Point3 point;
  /// The input index.
  std::int64_t id;
  friend bool operator==(const Vertex3&, const Vertex3&) = default;
};

struct VertexN {
  std::vector<double> point;
  /// The input index.
  std::int64_t id;
  friend bool operator==(const VertexN&, const VertexN&) = default;
};

/// Counter-clockwise: the hull is on its left.
struct Edge {
  Vertex from, to;
  friend bool operator==(const Edge&, const Edge&) = default;
};

/// A hull that is not of full dimension has no inside.
enum class Location { inside, boundary, outside };

}  // namespace taut
