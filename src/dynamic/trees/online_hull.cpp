#include <algorithm>

#include "dynamic/parts/engine.hpp"
#include "dynamic/trees/online.hpp"

namespace taut::detail {
namespace {

constexpr std::size_t most_stored = std::size_t{1} << 29;

constexpr std::array<Point2, 8> compass{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

}  // namespace

Online::Online(const Online& other) {
  for (std::size_t i = 0; i < other.stored_; ++i) {
    size_ = other.changes_[i].position;
    try_inserting(other.changes_[i].nodes[0].vertex);
  }
  size_ = other.size_;
}

void Online::try_inserting(const Vertex& vertex) {
  const Point2& p = vertex.point;
  const std::array is_on_chain{chains_[0].is_outside(p), chains_[1].is_outside(p)};
  if (!is_on_chain[0] && !is_on_chain[1]) return;
  const ChainTree::Node node{vertex, {}, nullptr, nullptr, 1};
  if (stored_ == most_stored) refuse_too_many(most_stored);
  changes_.reserve(stored_ + 1);
  Change& change = changes_[stored_++] = {size_, is_on_chain, {node, node}};
  for (std::size_t k = 0; k < 2; ++k) {
    if (is_on_chain[k]) chains_[k].insert(change.nodes[k]);
  }
  for (std::size_t i = 0; i < compass.size(); ++i) {
    const double gain = compass[i].x * (p.x - octagon_[i].x) + compass[i].y * (p.y - octagon_[i].y);
    if (size_ == 0 || gain > 0) octagon_[i] = p;
  }
  close_octagon();
}

void Online::pop() {
  Change& change = changes_[stored_ - 1];
  if (change.position != --size_) return;
  for (std::size_t k = 0; k < 2; ++k) {
    if (change.is_on_chain[k]) chains_[k].undo(change.nodes[k]);
  }
  for (std::size_t i = 0; i < compass.size(); ++i) {
    if (octagon_[i] != change.nodes[0].vertex.point) continue;
    octagon_[i] = farthest(*this, Bearing::along(compass[i])).value_or(Vertex{}).point;
  }
  changes_.trim(--stored_);
  close_octagon();
}

void Online::close_octagon() {
  corners_ = 0;
  for (std::size_t i = 0; i < octagon_.size(); ++i) {
    if (octagon_[i] != octagon_[(i + 1) % octagon_.size()]) ring_[corners_++] = octagon_[i];
  }
  ring_[corners_] = ring_[0];
}

std::vector<Vertex> Online::chain(Facing facing) const {
  std::vector<Vertex> vertices;
  if (size_ > 0) collect(chains_[static_cast<std::size_t>(facing)].piece().cursor, vertices);
  return vertices;
}

}  // namespace taut::detail

namespace taut {

using detail::EngineOf;
using detail::Online;

void OnlineHull::push_back(Point2 point, std::optional<std::int64_t> id) {
  EngineOf<Online>::add(*this, point, id,
                        [](Online& hull, const Vertex& vertex) { hull.push(vertex); });
}

void OnlineHull::pop_back() {
  EngineOf<Online>::remove(*this, [](Online& hull) { hull.pop(); });
}

}  // namespace taut
