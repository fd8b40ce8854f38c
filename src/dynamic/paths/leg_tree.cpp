#include "dynamic/paths/leg_tree.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "base/divide.hpp"
#include "dynamic/paths/segments.hpp"

namespace taut::detail {
namespace {

constexpr std::size_t leaf_size = 8;

/// Coordinates along and across the line between two far ends of some legs.
class Axes {
 public:
  explicit Axes(std::span<const Leg> legs) : origin_(farthest_end(legs, legs[0].segment.from)) {
    const Point2 way = offset(origin_, farthest_end(legs, origin_));
    const double size = std::abs(way.x) + std::abs(way.y) + DBL_TRUE_MIN;
    along_ = {way.x / size, way.y / size};
  }

  /// Along and across for its first end, and then for its second.
  [[nodiscard]] double coordinate(const Leg& leg, std::size_t k) const {
    const Point2 at = offset(origin_, k < 2 ? leg.segment.from : leg.segment.to);
    return k % 2 == 0 ? at.x * along_.x + at.y * along_.y : at.y * along_.x - at.x * along_.y;
  }

 private:
  /// Shrunk, so that nothing made of it overflows.
  static Point2 offset(const Point2& from, const Point2& to) {
    return {to.x / 8 - from.x / 8, to.y / 8 - from.y / 8};
  }

  static Point2 farthest_end(std::span<const Leg> legs, const Point2& from) {
    Point2 best = from;
    double most = 0;
    for (const Leg& leg : legs) {
      for (const Point2& end : {leg.segment.from, leg.segment.to}) {
        const Point2 way = offset(from, end);
        const double distance = std::abs(way.x) + std::abs(way.y);
        best = distance > most ? end : best;
        most = std::max(most, distance);
      }
    }
    return best;
  }

  Point2 origin_, along_{};
};

/// Divides the legs by the coordinate of an end that varies over the largest share of
/// the legs' length or breadth. So it does not matter how a track is turned or stretched.
std::size_t divide_legs(std::span<Leg> legs, int depth) {
  count_steps(legs.size());
  const Axes axes(legs);
  std::array<double, 4> low{HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL};
  std::array<double, 4> high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  for (const Leg& leg : legs) {
    for (std::size_t k = 0; k < 4; ++k) {
      low[k] = std::min(low[k], axes.coordinate(leg, k));
      high[k] = std::max(high[k], axes.coordinate(leg, k));
    }
  }
  const auto share = [&](int k) {
    const double whole = std::max(high[k], high[k ^ 2]) - std::min(low[k], low[k ^ 2]);
    return (high[k] - low[k]) / (whole + DBL_TRUE_MIN);
  };
  const std::size_t widest =
      std::max({0, 1, 2, 3}, [&](int a, int b) { return share(a) < share(b); });
  const auto key = [&](const Leg& leg) { return axes.coordinate(leg, widest); };
  return divide(legs, key, low[widest] / 2 + high[widest] / 2, depth);
}

}  // namespace

LegTree::LegTree(std::vector<Leg> legs) : legs_(std::move(legs)) {
  for (Leg& leg : legs_) leg.segment = rightward(leg.segment);
  build(legs_, 0);
}

void LegTree::build(std::span<Leg> legs, int depth) {
  const std::size_t place = nodes_.size();
  nodes_.emplace_back();
  Node node{{}, 0, legs, 0};
  if (legs.size() <= leaf_size) {
    std::vector<End>& ends = node.chains[0];
    for (const Leg& leg : legs) ends.insert(ends.end(), {{leg.segment.from}, {leg.segment.to}});
    std::sort(ends.begin(), ends.end(), by_x);
    node.chains[1] = ends;
    node.latest_start = std::ranges::max(legs, {}, &Leg::start).start;
  } else {
    const std::size_t cut = divide_legs(legs, depth);
    build(legs.first(cut), depth + 1);
    node.second_child = nodes_.size();
    build(legs.subspan(cut), depth + 1);
    const Node& a = nodes_[place + 1];
    const Node& b = nodes_[node.second_child];
    for (std::size_t k = 0; k < 2; ++k) {
      node.chains[k].resize(a.chains[k].size() + b.chains[k].size());
      std::ranges::merge(a.chains[k], b.chains[k], node.chains[k].begin(), by_x);
    }
    node.latest_start = std::max(a.latest_start, b.latest_start);
  }
  for (std::size_t k = 0; k < 2; ++k) {
    keep_chain(node.chains[k], both_facings[k]);
    node.chains[k].shrink_to_fit();
  }
  nodes_[place] = std::move(node);
}

// Whether the step is strictly outside the chain wherever both have an x. The search finds the
// vertex at which they come closest, or the next one past the step's end.
bool LegTree::clears(const Segment& step, std::span<const End> chain, Facing facing) {
  const Side inward = turn_of(facing);
  const End* const closest = std::partition_point(chain.data(), &chain.back(), [&](const End& end) {
    const Point2& next = (&end + 1)->point;
    count_steps();
    if (next.x < step.from.x) return true;
    return end.point.x <= step.to.x &&
           static_cast<Side>(-cross_sign(step.from, step.to, end.point, next)) == inward;
  });
  const Point2& vertex = closest->point;
  if (vertex.x < step.from.x)
    return closest == &chain.back() || side(closest[1].point, vertex, step.from) == inward;
  if (vertex.x > step.to.x)
    return closest == chain.data() || side(vertex, closest[-1].point, step.to) == inward;
  return side(step.from, step.to, vertex) == inward;
}

void LegTree::search(const Node& node, const Segment& step, std::int64_t first,
                     std::optional<std::int64_t>& found) const {
  if (node.latest_start < first || clears(step, node.chains[0], Facing::lower) ||
      clears(step, node.chains[1], Facing::upper)) {
    return;
  }
  if (node.second_child != 0) {
    search((&node)[1], step, first, found);
    search(nodes_[node.second_child], step, first, found);
    return;
  }
  for (const Leg& leg : node.legs) {
    if (leg.start >= first && (!found || leg.start < *found) && meet(leg.segment, step))
      found = leg.start;
  }
}

std::optional<std::int64_t> LegTree::first_met(const Segment& step, std::int64_t first) const {
  std::optional<std::int64_t> found;
  search(nodes_[0], rightward(step), first, found);
  return found;
}

}  // namespace taut::detail
