#include "dynamic/leg_tree.hpp"

#include <algorithm>
#include <bit>
#include <iterator>

#include "base/checkpoint.hpp"
#include "dynamic/segments.hpp"

namespace taut::detail {
namespace {

constexpr std::size_t leaf_size = 8;

std::array<double, 4> coordinates_of(const Leg& leg) {
  const auto& [from, to] = leg.segment;
  return {from.x, from.y, to.x, to.y};
}

/// Puts the median in the middle, by the coordinate of an end that varies most.
void halve(std::span<Leg> legs) {
  count_steps(legs.size());
  std::array<double, 4> low = coordinates_of(legs[0]);
  std::array<double, 4> high = low;
  for (const Leg& leg : legs) {
    for (std::size_t k = 0; k < 4; ++k) {
      low[k] = std::min(low[k], coordinates_of(leg)[k]);
      high[k] = std::max(high[k], coordinates_of(leg)[k]);
    }
  }
  const std::size_t widest =
      std::ranges::max({0, 1, 2, 3}, {}, [&](int k) { return high[k] / 2 - low[k] / 2; });
  std::nth_element(legs.begin(), legs.begin() + legs.size() / 2, legs.end(),
                   [&](const Leg& a, const Leg& b) {
                     return coordinates_of(a)[widest] < coordinates_of(b)[widest];
                   });
}

}  // namespace

LegTree::LegTree(std::vector<Leg> legs)
    : legs_(std::move(legs)),
      nodes_(2 * std::bit_ceil((legs_.size() + leaf_size - 1) / leaf_size)) {
  for (Leg& leg : legs_) leg.segment = rightward(leg.segment);
  build(1, legs_);
}

void LegTree::build(std::size_t node, std::span<Leg> legs) {
  auto& [chains, latest_start] = nodes_[node];
  if (legs.size() <= leaf_size) {
    for (const Leg& leg : legs)
      chains[0].insert(chains[0].end(), {{leg.segment.from}, {leg.segment.to}});
    std::sort(chains[0].begin(), chains[0].end(), by_x);
    chains[1] = chains[0];
    latest_start = std::ranges::max(legs, {}, &Leg::start).start;
  } else {
    if (legs.size() > 1024) checkpoint();
    halve(legs);
    build(2 * node, legs.first(legs.size() / 2));
    build(2 * node + 1, legs.subspan(legs.size() / 2));
    const Node& a = nodes_[2 * node];
    const Node& b = nodes_[2 * node + 1];
    for (std::size_t k = 0; k < 2; ++k) {
      chains[k].resize(a.chains[k].size() + b.chains[k].size());
      std::ranges::merge(a.chains[k], b.chains[k], chains[k].begin(), by_x);
    }
    latest_start = std::max(a.latest_start, b.latest_start);
  }
  for (std::size_t k = 0; k < 2; ++k) {
    keep_chain(chains[k], both_facings[k]);
    chains[k].shrink_to_fit();
  }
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

void LegTree::search(std::size_t node, std::span<const Leg> legs, const Segment& step,
                     std::int64_t first, std::optional<std::int64_t>& found) const {
  const auto& [chains, latest_start] = nodes_[node];
  if (latest_start < first || clears(step, chains[0], Facing::lower) ||
      clears(step, chains[1], Facing::upper)) {
    return;
  }
  if (legs.size() > leaf_size) {
    search(2 * node, legs.first(legs.size() / 2), step, first, found);
    search(2 * node + 1, legs.subspan(legs.size() / 2), step, first, found);
    return;
  }
  for (const Leg& leg : legs) {
    if (leg.start >= first && (!found || leg.start < *found) && meet(leg.segment, step))
      found = leg.start;
  }
}

std::optional<std::int64_t> LegTree::first_met(const Segment& step, std::int64_t first) const {
  std::optional<std::int64_t> found;
  search(1, legs_, rightward(step), first, found);
  return found;
}

}  // namespace taut::detail
