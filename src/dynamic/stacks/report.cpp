// Reports the hull of a snapshot in O(h + log n), without reading the hidden parts of long arcs:
// the walk of Brewer, Brodal and Wang, "Dynamic convex hulls for simple paths", section 3.5.2.
//
// Another part of a simple path can get past a piece only across an edge at one of the piece's ends
// (their Lemma 8); if the pieces are side by side, not at all. So between two true vertices on a
// piece, all are true. Candidates are the tails, the arcs' ends, and a walk of some radius each way
// from a true vertex of each arc. Their chain is right unless an arc sticks out past one of its
// O(1) special edges: those that do not join inner neighbours on one piece. The point that sticks
// out farthest is a true vertex, and either starts a walk or shows that the radius must grow.
//
// The paper instead tells six cases apart, and needs the tangents of its two middle hulls to do so.
#include <algorithm>

#include "dynamic/stacks/snapshot.hpp"

namespace taut::detail {
namespace {

struct Candidate {
  Point2 point;
  std::int64_t id;
  /// Consecutive just for inner neighbours on one piece.
  std::size_t serial;
};

class Report {
 public:
  Report(const Snapshot& snapshot, Facing facing) : snapshot_(snapshot), facing_(facing) {}

  std::vector<Vertex> chain() {
    do {
      gather();
      keep_chain(candidates_, facing_);
    } while (!is_complete_ && widen());
    std::vector<Vertex> vertices;
    vertices.reserve(candidates_.size());
    for (const Candidate& candidate : candidates_)
      vertices.push_back({candidate.point, candidate.id});
    return vertices;
  }

 private:
  void gather() {
    candidates_.clear();
    is_complete_ = true;
    for (const auto& tail : snapshot_.tails) {
      if (tail.facing != facing_) continue;
      const std::size_t start = candidates_.size();
      for (std::size_t i = tail.cursor.first; i <= tail.cursor.last; ++i) {
        add(tail.cursor.at(i), i == tail.cursor.first || i == tail.cursor.last);
      }
      merge_from(start);
    }
    for (std::size_t i = 0; i < snapshot_.arcs.size(); ++i) {
      if (snapshot_.arcs[i].piece.facing == facing_) walk(snapshot_.arcs[i], seeds_[i]);
    }
  }

  void add(const Vertex& vertex, bool is_end) {
    count_steps();
    serial_ += is_end ? 2 : 1;
    candidates_.push_back({vertex.point, vertex.id, serial_});
    serial_ += is_end ? 1 : 0;
  }

  void walk(const Snapshot::ArcOf& arc, const std::optional<Locator>& seed) {
    const StackTree& stack = *arc.stack;
    const std::size_t k = arc.piece.cursor.arc();
    const std::uint32_t first = arc.piece.cursor.first().position;
    const std::uint32_t last = arc.piece.cursor.last().position;
    // An arc with no true vertex known is walked from its start: a short one is then complete.
    Locator at = seed.value_or(arc.piece.cursor.first());
    std::size_t steps = seed ? radius_ : first_radius;
    for (std::size_t back = 0; back < radius_ && at.position != first; ++back, ++steps) {
      at = stack.previous(k, at);
    }
    const std::size_t start = candidates_.size();
    if (at.position != first) add(stack[first], true);
    is_complete_ &= at.position == first;
    for (; at.position != last && steps > 0; --steps, at = stack.next(k, at)) {
      add(stack[at.position], at.position == first);
    }
    add(stack[last], true);
    is_complete_ &= at.position == last;
    merge_from(start);
  }

  /// Sorts in the candidates of one piece, which are in order one way or the other.
  void merge_from(std::size_t start) {
    const auto middle = candidates_.begin() + static_cast<std::ptrdiff_t>(start);
    if (by_x(candidates_.back(), *middle)) std::reverse(middle, candidates_.end());
    scratch_.resize(candidates_.size());
    // By hand, since a path that crosses itself breaks the order that std::merge requires.
    auto a = candidates_.begin();
    auto b = middle;
    for (Candidate& out : scratch_) {
      out = b == candidates_.end() || (a != middle && !by_x(*b, *a)) ? *a++ : *b++;
    }
    candidates_.swap(scratch_);
  }

  /// Looks past the special edges, and says whether another round is needed.
  bool widen() {
    bool is_poked = false;
    bool must_grow = false;
    const auto before = seeds_;
    for (std::size_t i = 0; i + 1 < candidates_.size(); ++i) {
      const Candidate& a = candidates_[facing_ == Facing::lower ? i : i + 1];
      const Candidate& b = candidates_[facing_ == Facing::lower ? i + 1 : i];
      if (a.serial + 1 == b.serial || b.serial + 1 == a.serial) continue;
      const Bearing outward{a.point, b.point};
      std::optional<ArcPiece> best;
      std::size_t owner = 0;
      for (std::size_t k = 0; k < snapshot_.arcs.size(); ++k) {
        if (snapshot_.arcs[k].piece.facing != facing_) continue;
        const ArcPiece found = outward.search(snapshot_.arcs[k].piece);
        if (best && !outward.prefers(found.vertex().point, best->vertex().point)) continue;
        best = found;
        owner = k;
      }
      if (!best || side(a.point, b.point, best->vertex().point) != Side::right) continue;
      is_poked = true;
      must_grow |= before[owner].has_value();
      if (!before[owner]) seeds_[owner] = best->cursor.first();
    }
    if (must_grow) radius_ *= 8;
    return is_poked && radius_ < 64 * most_stacked;
  }

  /// At least log n, so that the searches of a round cost no more than its walks.
  static constexpr std::size_t first_radius = 32;

  const Snapshot& snapshot_;
  Facing facing_;
  std::size_t radius_ = first_radius;
  std::array<std::optional<Locator>, 24> seeds_;
  std::vector<Candidate> candidates_, scratch_;
  std::size_t serial_ = 0;
  /// Whether the candidates are all the vertices of all the pieces.
  bool is_complete_ = false;
};

}  // namespace

std::vector<Vertex> Snapshot::report() const {
  std::vector<Vertex> lower = Report(*this, Facing::lower).chain();
  if (lower.empty()) return lower;
  return close_ring(std::move(lower), Report(*this, Facing::upper).chain());
}

}  // namespace taut::detail
