// One chain of a hull in an AVL tree, with insertions that can be undone (Preparata, "An optimal
// real-time algorithm for planar convex hulls").
//
// An insertion finds its two tangents by binary search, and splits out the vertices between them.
// They are kept as a tree, so that undoing it is a join. Both take O(log h) in the worst case.
#pragma once

#include "search/piece.hpp"

namespace taut::detail {

class ChainTree {
 public:
  /// The caller owns the nodes, and keeps each in place until its insertion is undone.
  struct Node {
    Vertex vertex;
    std::array<Node*, 2> children;
    /// The next vertex to the right.
    Node* next;
    /// The tree of the vertices that this one hid.
    Node* hidden;
    int height;
  };

  /// Each node offers the edge to its right.
  class Cursor {
   public:
    explicit Cursor(const Node* root) : node_(root) { settle(); }

    [[nodiscard]] bool done() const { return node_ == nullptr; }
    [[nodiscard]] const Vertex& vertex() const { return last_->vertex; }
    [[nodiscard]] const Vertex& from() const { return node_->vertex; }
    [[nodiscard]] const Vertex& to() const { return node_->next->vertex; }
    void earlier() { node_ = (last_ = node_)->children[0]; }
    void later() {
      node_ = node_->children[1];
      settle();
    }

   private:
    void settle() {
      if (node_ != nullptr && node_->next == nullptr) earlier();
    }

    const Node* node_;
    const Node* last_ = nullptr;
  };

  explicit ChainTree(Facing facing) : facing_(facing) {}

  /// The chain is not empty. It has one point for each x.
  [[nodiscard]] Piece<Cursor> piece() const { return rightward_piece(Cursor(root_), facing_); }

  /// Whether `point` would be a new vertex.
  [[nodiscard]] bool is_outside(const Point2& point) const;

  /// `node.vertex` is outside.
  void insert(Node& node);

  /// `node` was the last inserted.
  void undo(Node& node);

 private:
  Facing facing_;
  Node* root_ = nullptr;
};

}  // namespace taut::detail
