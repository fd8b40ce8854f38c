#include "dynamic/path_guard.hpp"

namespace taut::detail {

std::optional<std::int64_t> PathGuard::obstacle(const Point2& next, std::int64_t first) const {
  if (legs_.empty() || next == last_ || legs_.back().start < first) return std::nullopt;
  if (retraces(legs_.back().segment.from, last_, next)) return legs_.back().start;
  const Box2 step = Box2::around(last_).with(next);
  const auto misses = [&](std::size_t leg, std::size_t level) {
    return step.misses(boxes_[level][box_number(leg, level) - box_number(forgotten_, level)]);
  };
  for (std::size_t leg = forgotten_; leg + 1 < forgotten_ + legs_.size();) {
    // Skip the largest box that starts here and misses.
    std::size_t level =
        leg == forgotten_ ? levels : std::min<std::size_t>(std::countr_zero(leg) / 3, levels);
    while (level > 0 && !misses(leg, level - 1)) --level;
    const Leg& own = legs_[leg - forgotten_];
    if (level == 0 && own.start >= first && meet(own.segment, {last_, next})) return own.start;
    leg = ((leg >> 3 * level) + 1) << 3 * level;
  }
  return std::nullopt;
}

void PathGuard::push(const Point2& next, std::int64_t first) {
  if (points_ > 0 && next != last_) {
    const std::size_t leg = forgotten_ + legs_.size();
    legs_.push_back({{last_, next}, points_ - 1});
    for (std::size_t level = 0; level < levels; ++level) {
      if (leg == 0 || box_number(leg, level) != box_number(leg - 1, level))
        boxes_[level].push_back(Box2::around(last_));
      boxes_[level].back() = boxes_[level].back().with(next);
    }
  }
  last_ = next;
  ++points_;
  for (; !legs_.empty() && legs_.front().start < first; legs_.pop_front(), ++forgotten_) {
    for (std::size_t level = 0; level < levels; ++level) {
      if (box_number(forgotten_, level) != box_number(forgotten_ + 1, level))
        boxes_[level].pop_front();
    }
  }
}

}  // namespace taut::detail
