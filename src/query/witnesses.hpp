#pragma once

#include <optional>
#include <vector>

#include "query/piece.hpp"

namespace taut::detail {

/// A few points of a hull whose own hull gives the same answer to one query. Searches of the pieces
/// find them, and the answer then comes by brute force.
class Witnesses {
 public:
  Witnesses() { points_.reserve(32); }

  void add(const Vertex& vertex) { points_.push_back(vertex); }

  [[nodiscard]] Location locate(const Point2& q);
  [[nodiscard]] std::optional<std::array<Vertex, 2>> tangents(const Point2& q);
  [[nodiscard]] std::optional<std::array<Edge, 2>> bridges(const Point2& a, const Point2& b);

 private:
  void reduce_to_ring();

  std::vector<Vertex> points_;
};

/// Throws `InvalidInput`; `role` says what the point is, as in "the direction".
[[noreturn]] void refuse_not_finite(const Point2& point, const char* role);

inline void require_finite(const Point2& point, const char* role) {
  if (!is_finite(point)) refuse_not_finite(point, role);
}

}  // namespace taut::detail
