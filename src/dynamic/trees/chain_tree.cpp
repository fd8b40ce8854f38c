// Splitting and joining follow Blelloch, Ferizovic and Sun, "Just join for parallel ordered sets".
#include "dynamic/trees/chain_tree.hpp"

#include <algorithm>
#include <utility>

namespace taut::detail {
namespace {

using ChainNode = ChainTree::Node;
using Halves = std::array<ChainNode*, 2>;

int height(const ChainNode* node) { return node == nullptr ? 0 : node->height; }

ChainNode* adopt(ChainNode* node, const Halves& children) {
  count_steps();
  node->children = children;
  node->height = 1 + std::max(height(children[0]), height(children[1]));
  return node;
}

/// Lifts the child on side `k`.
ChainNode* rotate(ChainNode* node, std::size_t k) {
  ChainNode* const child = node->children[k];
  node->children[k] = std::exchange(child->children[1 - k], node);
  adopt(node, node->children);
  return adopt(child, child->children);
}

ChainNode* join(const Halves& halves, ChainNode* middle) {
  const int lean = height(halves[0]) - height(halves[1]);
  if (std::abs(lean) <= 1) return adopt(middle, halves);
  // Go down the inner flank of the taller half.
  const std::size_t inner = lean > 0 ? 1 : 0;
  ChainNode* const top = halves[1 - inner];
  Halves below = halves;
  below[1 - inner] = top->children[inner];
  ChainNode*& joined = top->children[inner] = join(below, middle);
  if (height(joined) <= height(top->children[1 - inner]) + 1) return adopt(top, top->children);
  if (height(joined->children[1 - inner]) > height(joined->children[inner]))
    joined = rotate(joined, 1 - inner);
  return rotate(top, inner);
}

/// The nodes whose x `is_left`, and the rest.
template <class IsLeft>
Halves split(ChainNode* node, const IsLeft& is_left) {
  if (node == nullptr) return {};
  const std::size_t k = is_left(node->vertex.point.x) ? 1 : 0;
  Halves halves = split(node->children[k], is_left);
  Halves own = node->children;
  own[k] = halves[1 - k];
  halves[1 - k] = join(own, node);
  return halves;
}

/// The leftmost (0) or rightmost (1) node, if any.
ChainNode* outermost(ChainNode* node, std::size_t k) {
  while (node != nullptr && node->children[k] != nullptr) node = node->children[k];
  return node;
}

/// Also sets the link between them.
ChainNode* concatenate(ChainNode* left, ChainNode* right) {
  ChainNode* const last = outermost(left, 1);
  if (last == nullptr) return right;
  last->next = outermost(right, 0);
  return join({split(left, [&](double x) { return x < last->vertex.point.x; })[0], right}, last);
}

}  // namespace

bool ChainTree::is_outside(const Point2& point) const {
  const ChainNode* before = nullptr;
  for (const ChainNode* node = root_; node != nullptr;) {
    count_steps();
    const bool is_before = node->vertex.point.x <= point.x;
    before = is_before ? node : before;
    node = node->children[is_before ? 1 : 0];
  }
  if (before == nullptr) return true;
  if (before->vertex.point.x == point.x) return outdoes(point, before->vertex.point, facing_);
  return before->next == nullptr ||
         side(before->vertex.point, point, before->next->vertex.point) == turn_of(facing_);
}

void ChainTree::insert(ChainNode& node) {
  const Point2 point = node.vertex.point;
  const auto stays = [&](const Cursor& edge) {
    return side(edge.from().point, edge.to().point, point) == turn_of(facing_);
  };
  Halves sides{};
  node.hidden = nullptr;
  if (root_ != nullptr) {
    Cursor left(root_);
    while (!left.done()) {
      const bool is_kept = point.x > left.to().point.x && stays(left);
      is_kept ? left.later() : left.earlier();
    }
    Cursor right(root_);
    while (!right.done()) {
      const bool is_kept = point.x < right.from().point.x && stays(right);
      is_kept ? right.earlier() : right.later();
    }
    const double low = left.vertex().point.x;
    const double high = right.vertex().point.x;
    const Halves first = split(root_, [&](double x) { return x <= low && x < point.x; });
    const Halves second = split(first[1], [&](double x) { return x < high || x <= point.x; });
    sides = {first[0], second[1]};
    node.hidden = second[0];
  }
  if (sides[0] != nullptr) outermost(sides[0], 1)->next = &node;
  node.next = outermost(sides[1], 0);
  root_ = join(sides, &node);
}

void ChainTree::undo(ChainNode& node) {
  const double own = node.vertex.point.x;
  const Halves first = split(root_, [&](double x) { return x < own; });
  ChainNode* const right = split(first[1], [&](double x) { return x <= own; })[1];
  root_ = concatenate(first[0], concatenate(node.hidden, right));
}

}  // namespace taut::detail
