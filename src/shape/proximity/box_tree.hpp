// A tree of fitted boxes over triangles or points, for branch and bound (after Gottschalk,
// Lin and Manocha, "OBBTree: a hierarchical structure for rapid interference detection").
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "base/divide.hpp"
#include "shape/proximity/fitted_box.hpp"

namespace taut::detail {

/// An item has an array of `corners`.
template <class Item>
class BoxTree {
 public:
  /// There is at least one item. O(n log n).
  explicit BoxTree(std::vector<Item> items) : items_(std::move(items)) {
    Pace pace;
    nodes_.reserve(2 * items_.size() / 3 + 1);
    build(items_, 0, pace);
  }

  /// Those that are close in space are mostly close in this order.
  [[nodiscard]] std::span<const Item> items() const { return items_; }

  /// Calls `visit(item)`, which may lower `best`, for all items whose boxes have a `bound` under
  /// it. It may leave out those that come before position `first`.
  template <class Bound, class Visit>
  void search(const Real& best, const Bound& bound, const Visit& visit,
              std::size_t first = 0) const {
    const auto pending = [&](const Node& node) {
      return Pending{node.end <= first ? HUGE_VAL : bound(node.box), &node};
    };
    // Each dive starts from the lowest bound left. Depth first, a loose box would be searched
    // through in vain; and with no dives, `best` would be slow to fall where many bounds tie.
    std::vector<Pending> heap;
    heap.reserve(32);
    for (Pending here{-HUGE_VAL, nodes_.data()}; here.bound < best;) {
      while (here.bound < best && here.node->second_child != 0) {
        Pending other = pending(nodes_[here.node->second_child]);
        here = pending(here.node[1]);
        if (other.bound < here.bound) std::swap(here, other);
        if (!(other.bound < best)) continue;
        heap.push_back(other);
        std::push_heap(heap.begin(), heap.end());
      }
      if (here.bound < best) {
        count_steps(here.node->end - here.node->begin);
        for (std::size_t i = here.node->begin; i < here.node->end; ++i) visit(items_[i]);
      }
      if (heap.empty()) return;
      std::pop_heap(heap.begin(), heap.end());
      here = heap.back();
      heap.pop_back();
    }
  }

 private:
  static constexpr std::size_t leaf_size = 6;
  static constexpr std::size_t corners = std::tuple_size_v<decltype(Item::corners)>;

  /// Its first child comes next.
  struct Node {
    FittedBox box;
    std::uint32_t begin, end;
    /// Zero in a leaf.
    std::uint32_t second_child;
  };

  struct Pending {
    Real bound;
    const Node* node;
    bool operator<(const Pending& other) const { return bound > other.bound; }
  };

  struct Extent {
    Vector<3> low{HUGE_VAL, HUGE_VAL, HUGE_VAL}, high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

    void include(const Vector<3>& at) {
      for (std::size_t k = 0; k < 3; ++k) {
        low[k] = std::min(low[k], at[k]);
        high[k] = std::max(high[k], at[k]);
      }
    }
  };

  static FittedBox box_suiting(std::span<const Item> items) {
    constexpr std::size_t most = FittedBox::most_sampled / corners;
    const std::size_t count = std::min(items.size(), most);
    std::array<Point3, most * corners> sample;
    for (std::size_t i = 0; i < count; ++i) {
      std::ranges::copy(items[(2 * i + 1) * items.size() / (2 * count)].corners,
                        &sample[i * corners]);
    }
    return FittedBox({sample.data(), count * corners});
  }

  /// Divides the items along the axis on which their centres lie farthest apart.
  void build(std::span<Item> items, int depth, Pace& pace) {
    FittedBox box = box_suiting(items);
    Extent all;
    Extent centres;
    for (const Item& item : items) {
      pace.step();
      Vector<3> centre{};
      for (const Point3& corner : item.corners) {
        const Vector<3> at = box.coordinates_of(corner);
        all.include(at);
        centre = add(centre, 1.0 / corners, at);
      }
      centres.include(centre);
    }
    box.set_extent(all.low, all.high);
    const std::size_t node = nodes_.size();
    const auto begin = static_cast<std::uint32_t>(items.data() - items_.data());
    nodes_.push_back({box, begin, begin + static_cast<std::uint32_t>(items.size()), 0});
    if (items.size() <= leaf_size) return;

    const Vector<3> spread = add(centres.high, -1, centres.low);
    const std::size_t axis = std::ranges::max_element(spread) - spread.begin();
    const auto centre_of = [&](const Item& item) {
      double centre = 0;
      for (const Point3& corner : item.corners)
        centre += box.coordinates_of(corner)[axis] / corners;
      return centre;
    };
    const std::size_t cut = divide(items, centre_of, centres.low[axis] + spread[axis] / 2, depth);
    build(items.first(cut), depth + 1, pace);
    nodes_[node].second_child = static_cast<std::uint32_t>(nodes_.size());
    build(items.subspan(cut), depth + 1, pace);
  }

  std::vector<Item> items_;
  std::vector<Node> nodes_;
};

}  // namespace taut::detail
