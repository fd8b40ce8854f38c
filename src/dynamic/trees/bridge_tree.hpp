// Overmars and van Leeuwen, "Maintenance of configurations in the plane".
//
// The leaves of an AVL tree hold distinct points in lexicographic order, and each inner node the
// two bridges between its children's hulls. The tree itself then serves to bisect any node's
// chains, so a bridge is found in O(log n) without the paper's concatenable queues, and an update
// in O(log^2 n). A bridge is searched for only where the update touches it, which is at O(1) nodes
// on average.
#pragma once

#include <memory>

#include "search/piece.hpp"

namespace taut::detail {

class BridgeTree {
 public:
  struct Node {
    /// Null in a leaf.
    std::array<std::unique_ptr<Node>, 2> children;
    /// In an inner node, its point is the left leaves' last or after it, and before the right ones.
    Vertex vertex{};
    int height = 0;
    /// By facing: the leaves at the left and right ends.
    std::array<std::array<const Node*, 2>, 2> bridges{};

    [[nodiscard]] bool is_leaf() const { return height == 0; }
  };

  class Cursor {
   public:
    Cursor(const Node& root, Facing facing)
        : node_(&root), facing_(static_cast<std::size_t>(facing)) {}

    [[nodiscard]] bool done() const { return node_->is_leaf(); }
    [[nodiscard]] const Vertex& vertex() const { return node_->vertex; }
    [[nodiscard]] const Node* leaf() const { return node_; }
    [[nodiscard]] const Vertex& from() const { return node_->bridges[facing_][0]->vertex; }
    [[nodiscard]] const Vertex& to() const { return node_->bridges[facing_][1]->vertex; }
    void earlier() {
      last_ = &from().point;
      descend(0);
    }
    void later() {
      first_ = &to().point;
      descend(1);
    }

   private:
    /// Passes the bridges that are hidden under one already taken.
    void descend(std::size_t k) {
      do {
        count_steps();
        node_ = node_->children[k].get();
        if (done()) return;
        k = last_ != nullptr && !precedes(from().point, *last_) ? 0 : 1;
      } while (k == 0 || (first_ != nullptr && !precedes(*first_, to().point)));
    }

    const Node* node_;
    std::size_t facing_;
    const Point2* first_ = nullptr;
    const Point2* last_ = nullptr;
  };

  BridgeTree() = default;
  BridgeTree(const BridgeTree& other);
  BridgeTree& operator=(const BridgeTree&) = delete;

  template <class Visit>
  void each(const Visit& visit) const {
    for (const Facing facing : both_facings) {
      if (root_) visit(rightward_piece(Cursor(*root_, facing), facing));
    }
  }

  /// The vertex at `point`, whose id may be changed; or null.
  [[nodiscard]] Vertex* find(const Point2& point);

  /// The point is not there yet. If this throws, nothing has changed.
  void insert(const Vertex& vertex);

  /// The point is there.
  void erase(const Point2& point);

 private:
  std::unique_ptr<Node> root_;
};

}  // namespace taut::detail
