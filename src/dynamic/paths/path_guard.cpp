#include "dynamic/paths/path_guard.hpp"

#include "dynamic/paths/segments.hpp"

namespace taut::detail {
namespace {

/// In tests of a box, about what a tree costs for each of its legs.
constexpr std::size_t price_of_a_leg = 64;
/// And what a search of one usually costs.
constexpr std::size_t price_of_a_search = 8;

}  // namespace

std::optional<std::int64_t> PathGuard::obstacle(const Point2& next, std::int64_t first) {
  if (legs_.empty() || next == last_ || legs_.back().start < first) return std::nullopt;
  if (retraces(legs_.back().segment.from, last_, next)) return legs_.back().start;
  Search search{{last_, next}, Box2::around(last_).with(next), first};
  return search_runs({forgotten_, forgotten_ + legs_.size() - 1}, levels - 1, search);
}

std::optional<std::int64_t> PathGuard::search_runs(Range legs, std::size_t level, Search& search) {
  for (std::size_t leg = legs.begin, end = 0; leg < legs.end; leg = end) {
    count_steps();
    ++search.work;
    end = std::min((run_number(leg, level) + 1) << 3 * (level + 1), legs.end);
    if (search.box.misses(run_at(leg, level).box)) continue;
    if (const auto found = search_run({leg, end}, level, search)) return found;
  }
  return std::nullopt;
}

std::optional<std::int64_t> PathGuard::search_run(Range legs, std::size_t level, Search& search) {
  if (level == 0) {
    search.work += legs.size();
    for (std::size_t leg = legs.begin; leg < legs.end; ++leg) {
      const Leg& own = legs_[leg - forgotten_];
      if (own.start >= search.first && meet(own.segment, search.step)) return own.start;
    }
    return std::nullopt;
  }
  Run& run = run_at(legs.begin, level);
  const bool is_complete = run_number(legs.end, level) != run_number(legs.begin, level);
  if (!run.tree && is_complete && run.work > price_of_a_leg * legs.size()) plant_tree(legs, level);
  if (run.tree) {
    search.work += price_of_a_search;
    return run.tree->first_met(search.step, search.first);
  }
  const std::size_t before = search.work;
  const std::optional<std::int64_t> found = search_runs(legs, level - 1, search);
  if (is_complete) run.work += search.work - before;
  return found;
}

void PathGuard::plant_tree(Range legs, std::size_t level) {
  const auto first = legs_.begin() + static_cast<std::ptrdiff_t>(legs.begin - forgotten_);
  run_at(legs.begin, level).tree = std::make_unique<LegTree>(
      std::vector(first, first + static_cast<std::ptrdiff_t>(legs.size())));
  while (--level > 0) {
    for (std::size_t leg = legs.begin; leg < legs.end; ++leg) run_at(leg, level).tree.reset();
  }
}

void PathGuard::push(const Point2& next, std::int64_t first) {
  if (points_ > 0 && next != last_) {
    const std::size_t leg = forgotten_ + legs_.size();
    legs_.push_back({{last_, next}, points_ - 1});
    for (std::size_t level = 0; level < levels; ++level) {
      if (leg == 0 || run_number(leg, level) != run_number(leg - 1, level))
        runs_[level].push_back({Box2::around(last_)});
      Box2& box = runs_[level].back().box;
      box = box.with(next);
    }
  }
  last_ = next;
  ++points_;
  for (; !legs_.empty() && legs_.front().start < first; legs_.pop_front(), ++forgotten_) {
    for (std::size_t level = 0; level < levels; ++level) {
      if (run_number(forgotten_, level) != run_number(forgotten_ + 1, level))
        runs_[level].pop_front();
    }
  }
}

}  // namespace taut::detail
