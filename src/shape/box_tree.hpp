// A balanced tree of bounding boxes over triangles, segments or points, for branch and bound.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "base/site.hpp"
#include "shape/real.hpp"

namespace taut::detail {

struct Box3 {
  std::array<double, 3> low, high;

  static Box3 around(const Point3& p) { return {coordinates(p), coordinates(p)}; }

  void include(const Box3& other) {
    for (std::size_t k = 0; k < 3; ++k) {
      low[k] = std::min(low[k], other.low[k]);
      high[k] = std::max(high[k], other.high[k]);
    }
  }

  /// Squared distances from `p` to the nearest and to the farthest point of the box.
  [[nodiscard]] Real nearest(const Point3& p) const {
    return squared(p, [](Real below, Real above) { return std::max({-below, -above, Real{0}}); });
  }
  [[nodiscard]] Real farthest(const Point3& p) const {
    return squared(p, [](Real below, Real above) { return std::max(below, above); });
  }

 private:
  template <class Gap>
  [[nodiscard]] Real squared(const Point3& p, const Gap& gap) const {
    const Real3 v{gap(Real{p.x} - low[0], Real{high[0]} - p.x),
                  gap(Real{p.y} - low[1], Real{high[1]} - p.y),
                  gap(Real{p.z} - low[2], Real{high[2]} - p.z)};
    return dot(v, v);
  }
};

class BoxTree {
 public:
  /// One box for each item; there is at least one.
  explicit BoxTree(std::span<const Box3> boxes) : items_(boxes.size()) {
    for (std::uint32_t i = 0; i < items_.size(); ++i) items_[i] = i;
    build(boxes, 1, items_);
  }

  /// Calls `visit(item)`, which may lower `best`, for all items whose boxes have a `bound` under
  /// it.
  template <class Bound, class Visit>
  void search(const Real& best, const Bound& bound, const Visit& visit) const {
    search(1, items_, best, bound, visit);
  }

 private:
  static constexpr std::size_t leaf_size = 4;

  void build(std::span<const Box3> boxes, std::size_t node, std::span<std::uint32_t> items) {
    Box3 all = boxes[items[0]];
    for (const std::uint32_t item : items) all.include(boxes[item]);
    if (nodes_.size() <= node) nodes_.resize(2 * node);
    nodes_[node] = all;
    if (items.size() <= leaf_size) return;
    const auto extent = [&](std::size_t k) { return all.high[k] / 2 - all.low[k] / 2; };
    const std::size_t axis =
        std::max({0, 1, 2}, [&](int a, int b) { return extent(a) < extent(b); });
    const auto middle = [&](std::uint32_t item) {
      return boxes[item].low[axis] / 2 + boxes[item].high[axis] / 2;
    };
    const std::size_t half = items.size() / 2;
    std::nth_element(items.begin(), items.begin() + half, items.end(),
                     [&](auto a, auto b) { return middle(a) < middle(b); });
    build(boxes, 2 * node, items.first(half));
    build(boxes, 2 * node + 1, items.subspan(half));
  }

  template <class Bound, class Visit>
  void search(std::size_t node, std::span<const std::uint32_t> items, const Real& best,
              const Bound& bound, const Visit& visit) const {
    if (items.size() <= leaf_size) {
      for (const std::uint32_t item : items) visit(item);
      return;
    }
    const std::array halves{items.first(items.size() / 2), items.subspan(items.size() / 2)};
    const std::array<Real, 2> bounds{bound(nodes_[2 * node]), bound(nodes_[2 * node + 1])};
    const std::size_t first = bounds[1] < bounds[0] ? 1 : 0;
    for (const std::size_t k : {first, 1 - first}) {
      if (bounds[k] < best) search(2 * node + k, halves[k], best, bound, visit);
    }
  }

  std::vector<std::uint32_t> items_;
  /// The root is 1, and a node's children are twice it and the next.
  std::vector<Box3> nodes_;
};

}  // namespace taut::detail
