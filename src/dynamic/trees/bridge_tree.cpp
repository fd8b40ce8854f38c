#include "dynamic/trees/bridge_tree.hpp"

#include <algorithm>

#include "search/tangent_search.hpp"
#include "system/prefetch.hpp"

namespace taut::detail {
namespace {

using Node = BridgeTree::Node;
using Owner = std::unique_ptr<Node>;

std::size_t side_for(const Node& node, const Point2& point) {
  count_steps();
  // In a large tree the time goes to waiting for nodes, so ask for both before deciding.
  for (const Owner& child : node.children) prefetch(child.get());
  return precedes(node.vertex.point, point) ? 1 : 0;
}

void find_bridge(Node& node, Facing facing) {
  // The upper chain runs counter-clockwise from the right.
  const auto f = static_cast<std::size_t>(facing);
  const auto chain = [&](std::size_t k) {
    return rightward_piece(BridgeTree::Cursor(*node.children[k], facing), facing);
  };
  auto search = tangent_across(chain(f), chain(1 - f), node.vertex.point.x);
  search.finish();
  node.bridges[f][f] = search.a.cursor.leaf();
  node.bridges[f][1 - f] = search.b.cursor.leaf();
}

void measure(Node& node) {
  node.height = 1 + std::max(node.children[0]->height, node.children[1]->height);
}

void rebuild(Node& node) {
  measure(node);
  for (const Facing facing : both_facings) find_bridge(node, facing);
}

/// Lifts the child on side `k`, whose bridges are then out of date.
void rotate(Owner& top, std::size_t k) {
  Owner child = std::move(top->children[k]);
  top->children[k] = std::move(child->children[1 - k]);
  rebuild(*top);
  child->children[1 - k] = std::move(top);
  top = std::move(child);
}

void rebalance(Owner& top) {
  const int lean = top->children[1]->height - top->children[0]->height;
  if (std::abs(lean) <= 1) return measure(*top);
  const std::size_t k = lean > 0 ? 1 : 0;
  Owner& child = top->children[k];
  if (child->children[1 - k]->height > child->children[k]->height) rotate(child, 1 - k);
  rotate(top, k);
  rebuild(*top);
}

/// On which of a subtree's chains the new point is, and whether the subtree grew taller.
struct Effect {
  std::array<bool, 2> is_on_chain;
  bool grew;
};

Effect insert_under(Owner& top, Owner& leaf, Owner& fork) {
  const Point2 point = leaf->vertex.point;
  const std::size_t k = side_for(*top, point);
  if (top->is_leaf()) {
    fork->children[k] = std::move(leaf);
    fork->children[1 - k] = std::move(top);
    fork->vertex = fork->children[0]->vertex;
    rebuild(*(top = std::move(fork)));
    return {{true, true}, true};
  }
  Effect effect = insert_under(top->children[k], leaf, fork);
  for (std::size_t f = 0; f < 2; ++f) {
    if (!effect.is_on_chain[f]) continue;
    const Point2& left = top->bridges[f][0]->vertex.point;
    const Point2& right = top->bridges[f][1]->vertex.point;
    const Side where = side(left, right, point);
    const bool is_between = precedes(left, point) && precedes(point, right);
    if (where == turn_of(both_facings[f]) || (where == Side::on && is_between)) {
      effect.is_on_chain[f] = !is_between;
    } else {
      find_bridge(*top, both_facings[f]);
    }
  }
  if (!effect.grew) return effect;
  const int before = top->height;
  rebalance(top);
  return {effect.is_on_chain, top->height != before};
}

/// Moves the leaf to `erased`, and says whether the subtree grew shorter.
bool erase_under(Owner& top, const Point2& point, Owner& erased) {
  const std::size_t k = side_for(*top, point);
  if (top->children[k]->is_leaf()) {
    erased = std::move(top->children[k]);
    top = Owner(std::move(top->children[1 - k]));
    return true;
  }
  const bool shrank = erase_under(top->children[k], point, erased);
  for (std::size_t f = 0; f < 2; ++f) {
    if (top->bridges[f][k] == erased.get()) find_bridge(*top, both_facings[f]);
  }
  const int before = top->height;
  if (shrank) rebalance(top);
  return top->height != before;
}

Owner copy(const Node& node) {
  Owner twin = std::make_unique<Node>();
  twin->vertex = node.vertex;
  if (node.is_leaf()) return twin;
  for (std::size_t k = 0; k < 2; ++k) twin->children[k] = copy(*node.children[k]);
  rebuild(*twin);
  return twin;
}

}  // namespace

BridgeTree::BridgeTree(const BridgeTree& other)
    : root_(other.root_ ? copy(*other.root_) : nullptr) {}

Vertex* BridgeTree::find(const Point2& point) {
  Node* node = root_.get();
  while (node != nullptr && !node->is_leaf()) node = node->children[side_for(*node, point)].get();
  return node != nullptr && node->vertex.point == point ? &node->vertex : nullptr;
}

void BridgeTree::insert(const Vertex& vertex) {
  Owner leaf = std::make_unique<Node>();
  leaf->vertex = vertex;
  if (!root_) {
    root_ = std::move(leaf);
    return;
  }
  Owner fork = std::make_unique<Node>();
  insert_under(root_, leaf, fork);
}

void BridgeTree::erase(const Point2& point) {
  if (root_->is_leaf()) return root_.reset();
  Owner erased;
  erase_under(root_, point, erased);
}

}  // namespace taut::detail
