// Delaunay triangulations. Every decision is exact for every finite double, and the result is the
// same on any number of threads.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "taut/error.hpp"
#include "taut/point.hpp"
#include "taut/point_view.hpp"
#include "taut/rows.hpp"

namespace taut {

namespace detail {
struct DelaunayData;
}

struct DelaunayOptions {
  /// Each simplex's sphere holds all the points, where otherwise it holds none. Only the vertices
  /// of the hull are then used.
  bool furthest_site = false;
  /// The most threads to use; 0 means every core.
  unsigned threads = 0;
  /// From 3D up there may be far more simplices than points. With more than this it throws
  /// `TooManyFacets`. 0 means what a part of the machine's memory holds.
  std::size_t max_simplices = 0;
};

/// Simplices that fill the hull of some points. It owns its data, is cheap to copy, and is safe to
/// read from many threads.
///
/// Every distinct point is used, a repeated one under its lowest index. No simplex is flat. Points
/// on one empty sphere are cut up by joining their lowest index to the sides of their hull, which
/// are cut the same way.
class Delaunay {
 public:
  /// Of no points.
  Delaunay();

  /// All the input.
  [[nodiscard]] const Rows<double>& points() const;

  /// That of the hull, so -1 for no points. Flat points are triangulated within their flat.
  [[nodiscard]] int dimension() const;

  [[nodiscard]] bool is_furthest_site() const;

  /// Sorted rows of `dimension() + 1` input indices. A row ascends, but for its last two where the
  /// order must be odd to give it a positive volume. That of flat points is taken on the first axes
  /// that tell them apart.
  [[nodiscard]] const Rows<std::int32_t>& simplices() const;

  /// For each corner of each simplex, the simplex opposite; or -1 on the hull.
  [[nodiscard]] const Rows<std::int32_t>& neighbours() const;

  /// For each point, the lowest index that has the same coordinates. Computed on each call.
  [[nodiscard]] std::vector<std::int32_t> first_copies() const;

  /// For each query, a simplex that it is in or on; or -1 if it is outside the hull. Exact, and the
  /// answer to one does not depend on the others. The first call builds an index. Throws
  /// `InvalidInput` for a query that is not finite, or of another width.
  [[nodiscard]] std::vector<std::int32_t> locate(PointViewN queries, unsigned threads = 0) const;

  friend bool operator==(const Delaunay& a, const Delaunay& b) {
    return a.points() == b.points() && a.simplices() == b.simplices() &&
           a.is_furthest_site() == b.is_furthest_site();
  }

 private:
  friend struct detail::DelaunayData;

  std::shared_ptr<const detail::DelaunayData> data_;
};

/// Of points with 1 to `max_width - 1` coordinates. Throws `InvalidInput` if one is not finite.
[[nodiscard]] Delaunay delaunay(PointViewN points, const DelaunayOptions& options = {});
[[nodiscard]] Delaunay delaunay(std::span<const Point2> points,
                                const DelaunayOptions& options = {});
[[nodiscard]] Delaunay delaunay(std::span<const Point3> points,
                                const DelaunayOptions& options = {});

}  // namespace taut
