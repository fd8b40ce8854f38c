#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "taut/detail/index_slot.hpp"
#include "taut/precision.hpp"
#include "taut/vertex.hpp"

namespace taut {

/// The convex hull of planar points: a value that owns its data and is safe to read from many
/// threads. A default-constructed one is the hull of no points.
class Hull2 {
 public:
  /// -1 for no points, 0 for one distinct point, 1 for a segment, 2 for a polygon.
  [[nodiscard]] int dimension() const;

  /// The extreme points, counter-clockwise from the lexicographically smallest.
  [[nodiscard]] const std::vector<Point2>& vertices() const { return vertices_; }

  /// Each vertex's position in the input; the lowest, if the point is repeated.
  [[nodiscard]] const std::vector<std::int64_t>& indices() const { return indices_; }

  /// How many points the input held.
  [[nodiscard]] std::int64_t input_size() const { return input_size_; }

  /// Floats if any of the input was. Hulls that differ only in this are equal.
  [[nodiscard]] Precision precision() const { return precision_.value; }

  /// Computed on each call, to 1e-12 relative; infinity if too large for a double.
  [[nodiscard]] double area() const;

  /// The length of the closed boundary, so twice the length of a segment. Accurate like `area`.
  [[nodiscard]] double perimeter() const;

  /// Exact, in O(log h), and as described for `ChangingHull`.
  [[nodiscard]] Location locate(Point2 q) const;
  [[nodiscard]] Vertex extreme(Point2 direction) const;
  [[nodiscard]] std::optional<std::array<Vertex, 2>> tangents(Point2 q) const;
  [[nodiscard]] std::optional<std::array<Edge, 2>> bridges(Point2 a, Point2 b) const;

  /// Whether all of `other` is inside or on the boundary. Exact, in O(h) for the two together.
  [[nodiscard]] bool encloses(const Hull2& other) const;

  friend bool operator==(const Hull2&, const Hull2&) = default;

 private:
  friend struct detail::HullFactory;

  std::vector<Point2> vertices_;
  std::vector<std::int64_t> indices_;
  std::int64_t input_size_ = 0;
  detail::PrecisionNote precision_;
  detail::IndexSlot index_;
};

}  // namespace taut
