// The hull of any points, of which the last can be taken back.
#pragma once

#include "dynamic/parts/paged_array.hpp"
#include "dynamic/trees/chain_tree.hpp"

namespace taut::detail {

/// Only the points that changed the hull are stored; the others are just counted.
class Online {
 public:
  Online() = default;
  Online(const Online& other);
  Online& operator=(const Online&) = delete;

  [[nodiscard]] std::size_t size() const { return size_; }

  /// At least the number of vertices.
  [[nodiscard]] std::size_t stored() const { return stored_; }

  void push(const Vertex& vertex) {
    if (!is_deep_inside(vertex.point)) try_inserting(vertex);
    ++size_;
  }
  void pop();

  template <class Visit>
  void each(const Visit& visit) const {
    for (std::size_t k = 0; k < 2 && size_ > 0; ++k) visit(chains_[k].piece());
  }
  template <class Query>
  auto with_pieces(const Query& query) const {
    return query(*this);
  }

  /// From left to right.
  [[nodiscard]] std::vector<Vertex> chain(Facing facing) const;
  [[nodiscard]] std::vector<Vertex> vertices() const {
    return close_ring(chain(Facing::lower), chain(Facing::upper));
  }

 private:
  struct Change {
    /// How many points came before.
    std::size_t position;
    std::array<bool, 2> is_on_chain;
    std::array<ChainTree::Node, 2> nodes;
  };

  /// Whether the point is surely inside the octagon, which spares most points the search.
  [[nodiscard]] bool is_deep_inside(const Point2& point) const {
    bool is_inside = corners_ >= 3;
    for (std::size_t i = 0; i < corners_; ++i) {
      const Estimate turn = estimate_cross(ring_[i], ring_[i + 1], ring_[i], point);
      is_inside &= turn.value > turn.error;
    }
    return is_inside;
  }

  void try_inserting(const Vertex& vertex);
  void close_octagon();

  std::size_t size_ = 0;
  std::array<ChainTree, 2> chains_{ChainTree(Facing::lower), ChainTree(Facing::upper)};
  PagedArray<Change, 32> changes_;
  std::size_t stored_ = 0;
  /// Points held that are about the farthest in eight directions; then the same as a closed ring of
  /// `corners_` different ones.
  std::array<Point2, 8> octagon_{};
  std::array<Point2, 9> ring_{};
  std::size_t corners_ = 0;
};

}  // namespace taut::detail
