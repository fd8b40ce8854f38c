// A balanced tree of fitted boxes over triangles or points, for branch and bound (after Gottschalk,
// Lin and Manocha, "OBBTree: a hierarchical structure for rapid interference detection").
#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

#include "base/checkpoint.hpp"
#include "shape/fitted_box.hpp"

namespace taut::detail {

/// An item has an array of `corners`, and a double `key` that is the tree's to use.
template <class Item>
class BoxTree {
 public:
  /// There is at least one item. O(n log n).
  explicit BoxTree(std::vector<Item> items)
      : items_(std::move(items)),
        boxes_(2 * std::bit_ceil((items_.size() + leaf_size - 1) / leaf_size)) {
    Pace pace;
    if (items_.size() > leaf_size) build(1, items_, pace);
  }

  /// Those that are close in space are mostly close in this order.
  [[nodiscard]] std::span<const Item> items() const { return items_; }

  /// Calls `visit(item)`, which may lower `best`, for all items whose boxes have a `bound` under
  /// it. It may leave out those that come before position `first`.
  template <class Bound, class Visit>
  void search(const Real& best, const Bound& bound, const Visit& visit,
              std::size_t first = 0) const {
    const auto bound_of = [&](std::size_t node, std::span<const Item> items) -> Real {
      return &items.back() < &items_[first] ? HUGE_VALL : bound(boxes_[node]);
    };
    descend(1, items_, best, bound_of, visit);
  }

 private:
  static constexpr std::size_t leaf_size = 6;
  static constexpr std::size_t corners = std::tuple_size_v<decltype(Item::corners)>;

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

  /// Halves the items along the axis on which their centres lie farthest apart.
  void build(std::size_t node, std::span<Item> items, Pace& pace) {
    FittedBox& box = boxes_[node] = box_suiting(items);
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
    if (items.size() <= leaf_size) return;

    const Vector<3> spread = add(centres.high, -1, centres.low);
    const std::size_t axis = std::ranges::max_element(spread) - spread.begin();
    for (Item& item : items) {
      item.key = 0;
      for (const Point3& corner : item.corners) item.key += box.coordinates_of(corner)[axis];
    }
    const std::size_t half = items.size() / 2;
    std::nth_element(items.begin(), items.begin() + half, items.end(),
                     [&](const Item& a, const Item& b) {
                       pace.step();
                       return a.key < b.key;
                     });
    build(2 * node, items.first(half), pace);
    build(2 * node + 1, items.subspan(half), pace);
  }

  template <class Bound, class Visit>
  void descend(std::size_t node, std::span<const Item> items, const Real& best, const Bound& bound,
               const Visit& visit) const {
    if (items.size() <= leaf_size) {
      count_steps(items.size());
      for (const Item& item : items) visit(item);
      return;
    }
    const std::array halves{items.first(items.size() / 2), items.subspan(items.size() / 2)};
    const std::array<Real, 2> bounds{bound(2 * node, halves[0]), bound(2 * node + 1, halves[1])};
    const std::size_t first = bounds[1] < bounds[0] ? 1 : 0;
    for (const std::size_t k : {first, 1 - first}) {
      if (bounds[k] < best) descend(2 * node + k, halves[k], best, bound, visit);
    }
  }

  std::vector<Item> items_;
  /// The root is 1, and a node's children are twice it and the next.
  std::vector<FittedBox> boxes_;
};

}  // namespace taut::detail
