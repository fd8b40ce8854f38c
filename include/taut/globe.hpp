// Hulls on the globe. A point is a longitude (x) and a latitude (y) in degrees, and edges are
// great-circle arcs. docs/globe.md says exactly which direction a point stands for.
//
// A point that is not finite, or whose latitude is past 90, throws `InvalidInput`. `threads` is the
// most to use; 0 means every core.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "taut/error.hpp"
#include "taut/point_view.hpp"
#include "taut/vertex.hpp"

namespace taut {

namespace detail {
struct Cone;
struct GlobeFactory;
}  // namespace detail

enum class GlobeShape {
  empty,
  point,
  /// Shorter than half a great circle.
  arc,
  polygon,
  // The points of the rest fit in no open hemisphere.
  /// Two opposite points, and nothing between them.
  antipodes,
  half_circle,
  great_circle,
  /// What lies between two half circles with the same ends.
  lune,
  hemisphere,
  whole_globe,
};

/// The enumerator's own name, such as "half_circle".
[[nodiscard]] std::string_view name_of(GlobeShape shape);

/// The convex hull of points on the globe: a value that is safe to read from many threads. A
/// default-constructed one is the hull of no points.
class GlobeHull {
 public:
  [[nodiscard]] GlobeShape shape() const;

  /// -1 for no points, 0 for one or two lone points, 1 for a curve, 2 for a region.
  [[nodiscard]] int dimension() const;

  /// The corners, as they were given: counter-clockwise seen from space, from the lowest index. A
  /// lune has two; a great circle, a hemisphere and the whole globe have none.
  [[nodiscard]] const std::vector<Point2>& vertices() const { return vertices_; }

  /// Each vertex's position in the input; the lowest, if the point is repeated.
  [[nodiscard]] const std::vector<std::int64_t>& indices() const { return indices_; }

  /// How many points the input held.
  [[nodiscard]] std::int64_t input_size() const { return input_size_; }

  /// Input points that have this same hull, to store it by. They are the vertices where those are
  /// enough. Otherwise they are up to six, and which they are depends on how the input was split.
  [[nodiscard]] std::vector<Vertex> spanning_points() const;

  /// In square metres on WGS 84, within the geodesics that join the vertices. Needs `taut::io`.
  [[nodiscard]] double area() const;

  /// In metres, likewise. An arc or a half circle counts there and back.
  [[nodiscard]] double perimeter() const;

  /// Exact, in O(log h).
  [[nodiscard]] Location locate(Point2 lon_lat) const;
  [[nodiscard]] bool contains(Point2 lon_lat) const { return locate(lon_lat) != Location::outside; }

  /// The same part of the globe, with the same vertices, indices and input size.
  friend bool operator==(const GlobeHull& a, const GlobeHull& b);

 private:
  friend struct detail::GlobeFactory;

  std::vector<Point2> vertices_;
  std::vector<std::int64_t> indices_;
  std::int64_t input_size_ = 0;
  /// Null if it is empty.
  std::shared_ptr<const detail::Cone> cone_;
};

/// The exact hull, in O(n log n) at worst.
[[nodiscard]] GlobeHull globe_hull(std::span<const Point2> lon_lat, unsigned threads = 0);
[[nodiscard]] GlobeHull globe_hull(PointView2 lon_lat, unsigned threads = 0);

/// The hull of a's input followed by b's: b's indices are raised by `a.input_size()`.
[[nodiscard]] GlobeHull merge(const GlobeHull& a, const GlobeHull& b);

/// A hull from its stored `spanning_points()` and `input_size()`.
[[nodiscard]] GlobeHull restore_globe_hull(std::span<const Vertex> points, std::int64_t input_size);

/// `hull.locate` for each point.
[[nodiscard]] std::vector<Location> locate(const GlobeHull& hull, PointView2 lon_lat,
                                           unsigned threads = 0);

/// As `grouped_hulls`.
[[nodiscard]] std::vector<GlobeHull> grouped_globe_hulls(PointView2 lon_lat,
                                                         std::span<const std::uint32_t> groups,
                                                         unsigned threads = 0);

/// As `HullAccumulator`.
class GlobeAccumulator {
 public:
  using Hull = GlobeHull;

  explicit GlobeAccumulator(unsigned threads = 0);
  GlobeAccumulator(GlobeAccumulator&&) noexcept;
  GlobeAccumulator& operator=(GlobeAccumulator&&) noexcept;
  ~GlobeAccumulator();

  void add(PointView2 lon_lat);

  [[nodiscard]] GlobeHull hull() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// As `GroupAccumulator`.
class GlobeGroupAccumulator {
 public:
  using Hull = GlobeHull;

  explicit GlobeGroupAccumulator(unsigned threads = 0);
  GlobeGroupAccumulator(GlobeGroupAccumulator&&) noexcept;
  GlobeGroupAccumulator& operator=(GlobeGroupAccumulator&&) noexcept;
  ~GlobeGroupAccumulator();

  void add(PointView2 lon_lat, std::span<const std::uint32_t> groups);

  [[nodiscard]] std::vector<GlobeHull> hulls() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace taut
