#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "taut/faces.hpp"
#include "taut/precision.hpp"
#include "taut/rows.hpp"
#include "taut/vertex.hpp"

namespace taut {

/// The most coordinates that the points of a `HullN` may have.
inline constexpr std::size_t max_width = 16;

/// The convex hull of points with any number of coordinates: a value that owns its data and is safe
/// to read from many threads. A default-constructed one is the hull of no points, of width 0.
class HullN {
 public:
  /// How many coordinates a point has.
  [[nodiscard]] std::size_t width() const { return vertices_.width(); }

  /// -1 for no points, 0 for one distinct point, 1 for a segment, and so on up to the width. A hull
  /// of less than its width is flat.
  [[nodiscard]] int dimension() const { return dimension_; }

  /// The extreme points, in ascending input index.
  [[nodiscard]] const Rows<double>& vertices() const { return vertices_; }

  /// Each vertex's position in the input; the lowest, if the point is repeated.
  [[nodiscard]] const std::vector<std::int64_t>& indices() const { return indices_; }

  /// How many points the input held.
  [[nodiscard]] std::int64_t input_size() const { return input_size_; }

  /// Floats if any of the input was. Hulls that differ only in this are equal.
  [[nodiscard]] Precision precision() const { return precision_.value; }

  /// The maximal facets, each as ascending positions in `vertices()`; sorted. A flat hull has those
  /// that bound it within its flat, so a segment has its two ends.
  [[nodiscard]] const Faces& faces() const { return faces_; }

  /// Face by face, rows of `dimension()` positions. A face is cut by joining its lowest vertex to
  /// its sides, which are cut the same way. A row ascends, but for its last two where the order
  /// must be odd to face outward. Built on first use, which throws `TooManyFacets` if memory cannot
  /// hold them.
  [[nodiscard]] const Rows<std::uint32_t>& simplices() const;

  /// The size of the surface, in one dimension less than the width; a flat hull counts once.
  /// Computed on each call, to 1e-12 relative; infinity if too large for a double.
  [[nodiscard]] double area() const;

  /// Accurate like `area`. Zero for a flat hull.
  [[nodiscard]] double volume() const;

  /// Exact. It walks across the faces, usually few and at worst all. This and `extreme` throw
  /// `InvalidInput` for a point that is not finite, or of another width.
  [[nodiscard]] Location locate(std::span<const double> q) const;

  /// The vertex farthest along `direction`; of several, the lexicographically smallest. Exact, in
  /// O(h). Also throws if the direction is zero or the hull is empty.
  [[nodiscard]] VertexN extreme(std::span<const double> direction) const;

  friend bool operator==(const HullN&, const HullN&) = default;

 private:
  friend struct detail::HullFactory;

  Rows<double> vertices_;
  std::vector<std::int64_t> indices_;
  Faces faces_;
  int dimension_ = -1;
  std::int64_t input_size_ = 0;
  detail::PrecisionNote precision_;
  detail::IndexSlot index_;
};

}  // namespace taut
