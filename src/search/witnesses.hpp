#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "search/piece.hpp"

namespace taut::detail {

/// A few points of a hull whose own hull gives the same answer to one query. Searches of the pieces
/// find them, and the answer then comes by brute force.
class Witnesses {
 public:
  Witnesses() { points_.reserve(32); }

  void add(const Vertex& vertex) { points_.push_back(vertex); }

  /// Their hull, in canonical order.
  [[nodiscard]] const std::vector<Vertex>& ring() {
    reduce_to_ring();
    return points_;
  }

  [[nodiscard]] Location locate(const Point2& q);
  [[nodiscard]] std::optional<std::array<Vertex, 2>> tangents(const Point2& q);
  [[nodiscard]] std::optional<std::array<Edge, 2>> bridges(const Point2& a, const Point2& b);

 private:
  void reduce_to_ring();

  std::vector<Vertex> points_;
};

/// Against the strictly convex, counter-clockwise ring `at(0)` to `at(size - 1)`, by a binary
/// search of the fan from its first vertex.
template <class At>
Location locate_in_ring(std::size_t size, const At& at, const Point2& q) {
  if (size == 0) return Location::outside;
  const Point2 apex = at(0);
  const Side first = side(apex, at(size == 1 ? 0 : 1), q);
  const Side last = side(at(size - 1), apex, q);
  if (first == Side::right || last == Side::right) return Location::outside;
  if (size < 3) {
    const auto [low, high] = std::minmax({apex, at(size - 1)}, lexicographic);
    return precedes(q, low) || precedes(high, q) ? Location::outside : Location::boundary;
  }
  std::size_t low = 1;
  for (std::size_t count = size - 2; count > 1; count -= count / 2) {
    low += side(apex, at(low + count / 2), q) != Side::right ? count / 2 : 0;
  }
  const Side where = side(at(low), at(low + 1), q);
  if (where == Side::right) return Location::outside;
  return where == Side::on || first == Side::on || last == Side::on ? Location::boundary
                                                                    : Location::inside;
}

}  // namespace taut::detail
