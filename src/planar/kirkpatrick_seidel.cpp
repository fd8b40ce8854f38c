// Kirkpatrick and Seidel, "The ultimate planar convex hull algorithm?".
//
// Split the points at a median, find the hull edge that bridges the split, drop what lies over it,
// and recurse on both sides. O(n log h), as a bridge takes linear time: pair the points, and find
// where the median of the pairs' slopes supports them. If that is left of the split, the bridge is
// steeper, so each pair that is no steeper loses its left point; and the other way round.
//
// Lexicographic order stands in for x, which makes a vertical pair merely the steepest. Medians
// come from a sample; after a round that gains too little the next is exact, which keeps the bound.
#include "base/select.hpp"
#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"
#include "planar/halves.hpp"

namespace taut::detail {
namespace {

/// Of `count` items; from a few of them unless `exact`.
template <class Item, class Less>
auto median(std::size_t count, const Item& item, const Less& less, bool exact) {
  using T = decltype(item(0));
  if (exact && count > 16) {
    std::vector<T> all(count);
    for (std::size_t i = 0; i < count; ++i) all[i] = item(i);
    select(std::span(all), count / 2, less);
    return all[count / 2];
  }
  if (count <= 16) return item(count / 2);
  const auto of_sample = [&](auto few) {
    for (std::size_t i = 0; i < few.size(); ++i)
      few[i] = item((2 * i + 1) * count / (2 * few.size()));
    std::sort(few.begin(), few.end(), less);
    return few[few.size() / 2];
  };
  return count > 256 ? of_sample(std::array<T, 15>()) : of_sample(std::array<T, 3>());
}

/// Two sites in lexicographic order.
struct Pair {
  Site2 left, right;
};

/// Positive if `b` is steeper than `a`.
Sign steeper(const Pair& a, const Pair& b) {
  return cross_sign(a.left.point, a.right.point, b.left.point, b.right.point);
}

class BridgeFinder {
 public:
  explicit BridgeFinder(std::size_t capacity) : sites_(capacity + 2) {}

  /// The edge of the lower hull with its left end at or before `split` and its right end after.
  Pair find(const Pair& ends, std::span<const Site2> inner, const Point2& split) {
    std::copy(inner.begin(), inner.end(), sites_.begin() + 1);
    sites_[0] = ends.left;
    sites_[inner.size() + 1] = ends.right;
    size_ = inner.size() + 2;
    for (bool exact = false;;) {
      const std::size_t before = size_;
      make_pairs();
      if (size_ == 2) return pair(0);
      event("pairs", std::span(sites_.data(), size_));
      const Pair slope = median(
          size_ / 2, [&](std::size_t i) { return pair(i); },
          [](const Pair& a, const Pair& b) { return steeper(a, b) == Sign::positive; }, exact);
      event("median slope", slope.left, slope.right);
      const Pair touch = support(slope);
      if (precedes(split, touch.left.point)) {
        prune<Sign::negative>(slope, touch.left.point);
      } else if (!precedes(split, touch.right.point)) {
        prune<Sign::positive>(slope, touch.right.point);
      } else {
        return touch;
      }
      exact = 8 * size_ > 7 * before;
    }
  }

 private:
  [[nodiscard]] Pair pair(std::size_t i) const { return {sites_[2 * i], sites_[2 * i + 1]}; }

  /// Orders each two neighbours, and merges them if they are the same point.
  void make_pairs() {
    for (std::size_t i = 0; i + 1 < size_;) {
      checkpoint(i / 2);
      if (sites_[i].point == sites_[i + 1].point) {
        absorb(sites_[i], sites_[i + 1]);
        sites_[i + 1] = sites_[--size_];
        continue;
      }
      const std::array two{sites_[i], sites_[i + 1]};
      const std::size_t first = precedes(two[1], two[0]) ? 1 : 0;
      sites_[i++] = two[first];
      sites_[i++] = two[1 - first];
    }
  }

  /// The first and last sites on the lowest line of this slope.
  [[nodiscard]] Pair support(const Pair& slope) const {
    Ends<2> touch(sites_[0]);
    for (std::size_t i = 1; i < size_; ++i) {
      checkpoint(i);
      const Sign rise =
          cross_sign(slope.left.point, slope.right.point, touch.first.point, sites_[i].point);
      if (rise == Sign::negative) touch = Ends<2>(sites_[i]);
      if (rise == Sign::zero) touch.include(sites_[i]);
    }
    return {touch.first, touch.last};
  }

  /// The bridge is steeper than `slope` if `Bridge` is positive, else less steep. It also lies on
  /// that side of the vertex `touch`, so the points on the other side go as well.
  template <Sign Bridge>
  void prune(const Pair& slope, const Point2& touch) {
    std::size_t kept = 0;
    const auto keep = [&](const Site2& site, bool may_stay) {
      const bool is_beyond =
          Bridge == Sign::positive ? site.point.x < touch.x : site.point.x > touch.x;
      sites_[kept] = site;
      kept += static_cast<std::size_t>(may_stay) & static_cast<std::size_t>(!is_beyond);
    };
    for (std::size_t i = 0; i < size_ / 2; ++i) {
      checkpoint(i);
      const Pair two = pair(i);
      const bool both_stay = steeper(slope, two) == Bridge;
      keep(two.left, both_stay || Bridge == Sign::negative);
      keep(two.right, both_stay || Bridge == Sign::positive);
    }
    if (size_ % 2 == 1) keep(sites_[size_ - 1], true);
    size_ = kept;
  }

  Sites<2> sites_;
  std::size_t size_ = 0;
};

/// Moves the sites that `wanted` accepts to the front, without a branch to mispredict.
template <class Wanted>
std::size_t gather(std::span<Site2> sites, const Wanted& wanted) {
  std::size_t count = 0;
  for (Site2& site : sites) {
    const bool stays = wanted(site.point);
    std::swap(site, sites[count]);
    count += stays ? 1 : 0;
  }
  return count;
}

void lower_hull_by_bridges(const Ends<2>& ends, std::span<Site2> below, std::vector<Site2>& chain) {
  /// Two vertices, and the sites strictly between them in order.
  struct Stretch {
    Pair ends;
    std::span<Site2> inner;
    bool exact;
  };
  BridgeFinder bridges(below.size());
  std::vector<Stretch> pending{{{ends.first, ends.last}, below, false}};
  for (Pace pace; !pending.empty(); pace.step()) {
    const Stretch stretch = pending.back();
    pending.pop_back();
    const std::span<Site2> inner = stretch.inner;
    if (inner.empty()) {
      if (stretch.ends.left.index != stretch.ends.right.index) chain.push_back(stretch.ends.left);
      continue;
    }
    if (inner.size() == 1) {
      event("last point", inner[0]);
      chain.push_back(stretch.ends.left);
      if (side(stretch.ends.left.point, stretch.ends.right.point, inner[0].point) == Side::right) {
        chain.push_back(inner[0]);
      }
      continue;
    }
    const Site2 split = median(
        inner.size(), [&](std::size_t i) { return inner[i]; }, lexicographic, stretch.exact);
    event("median", chain, split, inner);
    const Pair bridge = bridges.find(stretch.ends, inner, split.point);
    event("bridge", bridge.left, bridge.right);
    const std::span<Site2> left =
        inner.first(gather(inner, [&](const Point2& p) { return precedes(p, bridge.left.point); }));
    const std::span<Site2> rest = inner.subspan(left.size());
    const std::span<Site2> right =
        rest.first(gather(rest, [&](const Point2& p) { return precedes(bridge.right.point, p); }));
    const bool exact = 8 * std::max(left.size(), right.size()) > 7 * inner.size();
    pending.push_back({{bridge.right, stretch.ends.right}, right, exact});
    pending.push_back({bridge, {}, false});
    pending.push_back({{stretch.ends.left, bridge.left}, left, exact});
  }
}

}  // namespace

Ring kirkpatrick_seidel(const Source<2>& source, const Workers& workers) {
  return from_lower_hulls(source, lower_hull_by_bridges, workers);
}

}  // namespace taut::detail
