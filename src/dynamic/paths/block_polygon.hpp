// The hull of a short stretch of a path, in an array.
#pragma once

#include "dynamic/stacks/stack_tree.hpp"
#include "planar/melkman.hpp"
#include "search/bearing.hpp"

namespace taut::detail {

class BlockPolygon {
 public:
  /// `ring` has the offsets of the vertices among `points`, counter-clockwise. Each must be passed
  /// to `note` before anything else is asked.
  BlockPolygon(const Vertex* points, std::span<const std::uint8_t> ring)
      : points_(points), ring_(ring) {}

  void note(std::size_t i) {
    count_steps();
    if (precedes(point(i), point(ends_[0]))) ends_[0] = i;
    if (precedes(point(ends_[1]), point(i))) ends_[1] = i;
    if (ring_[i] < ring_[oldest_]) oldest_ = i;
  }

  [[nodiscard]] std::size_t size() const { return ring_.size(); }
  /// Indices go round up to twice.
  [[nodiscard]] std::uint32_t offset(std::size_t i) const {
    return ring_[i < size() ? i : i - size()];
  }
  [[nodiscard]] const Vertex& vertex(std::size_t i) const { return points_[offset(i)]; }
  [[nodiscard]] const Point2& point(std::size_t i) const { return vertex(i).point; }

  /// The lexicographically first (0) or last (1) vertex.
  [[nodiscard]] std::size_t end(std::size_t which) const { return ends_[which]; }
  [[nodiscard]] std::size_t oldest() const { return oldest_; }

  /// The most predicates in `hides`.
  static constexpr int search_cost = 16;

  /// Whether a vertex keeps the counter-clockwise edge from being one of the joint hull. An edge of
  /// no length is hidden by any other point.
  [[nodiscard]] bool hides(const Point2& from, const Point2& to) const {
    const Point2 first = farthest({from, to, Bearing::Ties::first});
    const Side where = side(from, to, first);
    if (where != Side::on) return where == Side::right;
    return is_beyond(from, to, first) ||
           is_beyond(from, to, farthest({from, to, Bearing::Ties::last}));
  }

  /// For a point on the line of an edge: whether it is past either end.
  static bool is_beyond(const Point2& from, const Point2& to, const Point2& point) {
    return (precedes(point, from) && precedes(point, to)) ||
           (precedes(from, point) && precedes(to, point));
  }

 private:
  [[nodiscard]] Point2 farthest(const Bearing& bearing) const {
    const std::size_t k = bearing.facing() == Facing::lower ? 0 : 1;
    const std::size_t last = ends_[1 - k] + (ends_[1 - k] < ends_[k] ? size() : 0);
    const auto at = [this](std::size_t i) { return vertex(i); };
    const Piece<IndexCursor<decltype(at)>> chain{{at, ends_[k], last}, bearing.facing(), false};
    return bearing.search(chain).vertex().point;
  }

  const Vertex* points_;
  std::span<const std::uint8_t> ring_;
  std::array<std::size_t, 2> ends_{};
  std::size_t oldest_ = 0;
};

/// Melkman's scan over an array of vertices.
struct PointInArray {
  const Vertex* vertices;
  const Point2& operator()(std::size_t i) const { return vertices[i].point; }
};
using ArrayScan = MelkmanScan<std::uint8_t, PointInArray>;

}  // namespace taut::detail
