#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "taut/faces.hpp"
#include "taut/precision.hpp"
#include "taut/vertex.hpp"

namespace taut {

/// The convex hull of points in space: a value that owns its data and is safe to read from many
/// threads. A default-constructed one is the hull of no points.
class Hull3 {
 public:
  /// -1 for no points, 0 for one distinct point, 1 for a segment, 2 if flat, otherwise 3.
  [[nodiscard]] int dimension() const;

  /// The extreme points, in ascending input index.
  [[nodiscard]] const std::vector<Point3>& vertices() const { return vertices_; }

  /// Each vertex's position in the input; the lowest, if the point is repeated.
  [[nodiscard]] const std::vector<std::int64_t>& indices() const { return indices_; }

  /// How many points the input held.
  [[nodiscard]] std::int64_t input_size() const { return input_size_; }

  /// Floats if any of the input was. Hulls that differ only in this are equal.
  [[nodiscard]] Precision precision() const { return precision_.value; }

  /// The maximal coplanar polygons, sorted. Each runs counter-clockwise seen from outside, from
  /// its lowest position. A flat hull has one, which runs from position 0 to its lower neighbour.
  [[nodiscard]] const Faces& faces() const { return faces_; }

  /// Each face as a fan from its first vertex. Built on each call.
  [[nodiscard]] std::vector<std::array<std::uint32_t, 3>> triangles() const;

  /// The surface area; a flat hull counts once. Computed on each call, to 1e-12 relative;
  /// infinity if too large for a double.
  [[nodiscard]] double area() const;

  /// Accurate like `area`.
  [[nodiscard]] double volume() const;

  /// These two are exact and take O(log h), once their first call has built an index. They throw
  /// `InvalidInput` for a point that is not finite.
  [[nodiscard]] Location locate(Point3 q) const;

  /// The vertex farthest along `direction`; of several, the lexicographically smallest. Also throws
  /// if the direction is zero or the hull is empty.
  [[nodiscard]] Vertex3 extreme(Point3 direction) const;

  /// Whether all of `other` is inside or on the boundary. Exact; it locates each of its vertices.
  [[nodiscard]] bool encloses(const Hull3& other) const;

  friend bool operator==(const Hull3&, const Hull3&) = default;

 private:
  friend struct detail::HullFactory;

  std::vector<Point3> vertices_;
  std::vector<std::int64_t> indices_;
  Faces faces_;
  std::int64_t input_size_ = 0;
  detail::PrecisionNote precision_;
  detail::IndexSlot index_;
};

}  // namespace taut
