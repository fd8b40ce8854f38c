// A deque as two stacks that grow outward from a centre, with incremental rebuilding (Brewer,
// Brodal and Wang, "Dynamic convex hulls for simple paths", section 2.2).
//
// When one stack holds under a sixth of the points, two new ones start from the middle, and each
// update copies 8 points into them. Even if every update adds to their work, they catch up within
// n / 7 updates, before the small stack can run out. The old pair keeps its pages for the next
// rebuild, so a sliding window allocates none; no stack keeps room for more than the whole deque.
#pragma once

#include <memory>

#include "dynamic/parts/engine.hpp"
#include "dynamic/stacks/monotone.hpp"

namespace taut::detail {

enum class End { front, back };

/// `Kind` is `Monotone` or `Path`.
template <class Kind>
class TwoStacks {
 public:
  TwoStacks() : live_(fresh_pair()), draft_(fresh_pair()) {}
  TwoStacks(const TwoStacks& other)
      : live_(other.live_.copy()),
        draft_(other.draft_.copy()),
        is_rebuilding_(other.is_rebuilding_) {}
  TwoStacks& operator=(const TwoStacks&) = delete;

  [[nodiscard]] std::size_t size() const {
    return live_.reach(End::front) + live_.reach(End::back);
  }

  /// The deque is not empty.
  [[nodiscard]] const Vertex& at(End end) const { return live_.at(end, live_.edge(end) - 1); }

  // The upkeep, which may throw but changes no answer, comes before the change itself.

  void push(End end, const Vertex& vertex) {
    if (size() == most_stacked) refuse_too_many(most_stacked);
    keep_up();
    live_[end].push(vertex);
    show_stacks();
  }

  void pop(End end) {
    keep_up();
    if (live_.reach(end) == 0) end = opposite(end);  // only with a single point
    if (is_rebuilding_ && draft_.edge(end) == live_.edge(end)) draft_[end].pop();
    live_[end].pop();
    // In turn, so that no update returns much to the system.
    (pops_ % 4 < 2 ? live_ : draft_)[both_ends[pops_ % 2]].trim(size());
    ++pops_;
    show_stacks();
  }

  template <class Query>
  auto with_pieces(const Query& query) const {
    Snapshot snapshot;
    for (const End end : both_ends) {
      Kind::add_arcs(live_[end], heading(end), snapshot);
      Kind::add_tail(live_[end], heading(end), snapshot);
    }
    return query(snapshot);
  }

  [[nodiscard]] std::vector<Vertex> vertices() const {
    return with_pieces([](const Snapshot& snapshot) { return snapshot.report(); });
  }

  /// For this query it is cheaper to scan the tails than to hull them.
  [[nodiscard]] std::optional<Vertex> farthest_along(const Bearing& bearing) const {
    Snapshot snapshot;
    for (const End end : both_ends) Kind::add_arcs(live_[end], heading(end), snapshot);
    std::optional<Vertex> best;
    for (const Snapshot::ArcOf& arc : snapshot.arcs) {
      if (arc.piece.facing != bearing.facing()) continue;
      // On a long arc that does not hold the answer, the search usually ends at the centre.
      ArcPiece piece = arc.piece;
      if (!piece.done()) piece.cursor.aim_at_first();
      bearing.offer(best, bearing.search(piece).vertex());
    }
    for (const End end : both_ends) offer_tail(live_[end], bearing, best);
    return best;
  }

  [[nodiscard]] KnownSeams& seams() const requires Kind::has_seams { return seams_[0]; }

  static void pop_from(ChangingHull& hull, End end) {
    EngineOf<TwoStacks>::remove(hull, [end](TwoStacks& deque) { deque.pop(end); });
  }

 private:
  static constexpr std::array both_ends{End::front, End::back};

  static End opposite(End end) { return end == End::front ? End::back : End::front; }
  static Heading heading(End end) {
    return end == End::back ? Heading::rightward : Heading::leftward;
  }

  static void offer_tail(const StackTree& stack, const Bearing& bearing,
                         std::optional<Vertex>& best) {
    for (std::uint32_t first = stack.tail(); first < stack.size(); first += block_size) {
      const Box2& box = stack.box_at(first);
      const Point2 corner{bearing.to.y > bearing.from.y ? box.high.x : box.low.x,
                          bearing.to.x < bearing.from.x ? box.high.y : box.low.y};
      if (best && bearing.rise(corner, best->point) == Sign::positive) continue;
      // Starting from the likelier end, the best seldom changes, and the tests need not wait on it.
      const std::span points(&stack[first], std::min(block_size, stack.size() - first));
      bearing.offer(best, points.back());
      Vertex own = *best;
      for (const Vertex& vertex : points) {
        if (bearing.prefers(vertex.point, own.point)) [[unlikely]] {
          own = vertex;
        }
      }
      best = own;
    }
  }

  /// Two stacks and where they meet. Toward either end, places are counted outward: the back's
  /// place p and the front's place -1 - p are the same.
  struct Pair {
    std::array<std::unique_ptr<StackTree>, 2> stacks;
    /// The back's place for the first point of the back stack.
    std::int64_t centre = 0;

    StackTree& operator[](End end) const { return *stacks[static_cast<std::size_t>(end)]; }
    [[nodiscard]] std::size_t reach(End end) const { return (*this)[end].size(); }
    [[nodiscard]] std::int64_t base(End end) const { return end == End::back ? centre : -centre; }
    /// The place after the last point.
    [[nodiscard]] std::int64_t edge(End end) const { return base(end) + (*this)[end].size(); }

    [[nodiscard]] const Vertex& at(End end, std::int64_t place) const {
      const std::int64_t offset = place - base(end);
      return offset >= 0 ? (*this)[end][static_cast<std::uint32_t>(offset)]
                         : (*this)[opposite(end)][static_cast<std::uint32_t>(-1 - offset)];
    }

    [[nodiscard]] Pair copy() const {
      Pair pair{{}, centre};
      for (std::size_t k = 0; k < 2; ++k) pair.stacks[k] = std::make_unique<StackTree>(*stacks[k]);
      return pair;
    }
  };

  static Pair fresh_pair() {
    Pair pair;
    for (const End end : both_ends) {
      pair.stacks[static_cast<std::size_t>(end)] =
          std::make_unique<StackTree>(Kind::merge(heading(end)));
    }
    return pair;
  }

  void show_stacks() const {
    event("stacks", live_[End::back].extent(), live_[End::front].extent(), is_rebuilding_);
  }

  void keep_up() {
    if (!is_rebuilding_) {
      const std::size_t held = size();
      if (held < 2 || 6 * std::min(live_.reach(End::front), live_.reach(End::back)) >= held) return;
      draft_.centre = live_.edge(End::back) - static_cast<std::int64_t>(held / 2);
      is_rebuilding_ = true;
    }
    std::int64_t allowance = 8;
    for (const End end : both_ends) {
      for (std::int64_t place = draft_.edge(end); place < live_.edge(end); ++place) {
        if (allowance-- == 0) return;
        draft_[end].push(live_.at(end, place));
      }
    }
    std::swap(live_, draft_);
    for (const End end : both_ends) draft_[end].clear();
    is_rebuilding_ = false;
  }

  Pair live_, draft_;
  bool is_rebuilding_ = false;
  unsigned pops_ = 0;
  mutable std::array<KnownSeams, Kind::has_seams ? 1 : 0> seams_;
};

}  // namespace taut::detail
