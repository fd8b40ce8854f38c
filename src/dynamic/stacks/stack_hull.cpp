// Theorem 6 of Brewer, Brodal and Wang, "Dynamic convex hulls for simple paths".
#include "dynamic/parts/engine.hpp"
#include "dynamic/stacks/four_lists.hpp"
#include "dynamic/stacks/monotone.hpp"

namespace taut {
namespace {

using namespace detail;
using ListCursor = IndexCursor<FourLists::At>;

/// The four lists of both chains as a hull in pieces, each of them of size h^O(1).
class ListPieces {
 public:
  template <class Visit>
  void each(const Visit& visit) const {
    for (const auto& piece : lists_) visit(piece);
    latest_.each(visit);
  }

  void add(const Ledger& ledger, const FourLists& lists) {
    const auto& [a1_end, a2_end, a3_begin, a3_end, a4_begin] = lists.bounds();
    add_list(lists.at(ledger, FourLists::a3), a3_begin, a3_end);
    add_a4(ledger.points, lists.facing(), a4_begin);

    // Nothing bounds A2, but the part of it that shows is a prefix. Squaring finds a bound on that
    // in O(log h) in all, as each test takes O(log |A1|).
    const FourLists::At at = lists.at(ledger, FourLists::a12);
    std::size_t end = std::max<std::size_t>(a1_end, 4);
    while (end < a2_end && !hides(lists.facing(), at(end - 1).point, at(end).point)) end *= end;
    add_list(at, 0, std::min<std::size_t>(end, a2_end));
  }

 private:
  void add_list(const FourLists::At& at, std::size_t begin, std::size_t end) {
    // A chain can start by going straight outward; its first point is then covered by the second.
    if (begin + 1 < end && at(begin).point.x == at(begin + 1).point.x) ++begin;
    if (begin < end) lists_.push_back(rightward_piece(ListCursor{at, begin, end - 1}, at.facing));
  }

  /// The vertices in A4 are on the end of the stack's own arc, or in its tail.
  void add_a4(const StackTree& stack, Facing facing, std::uint32_t begin) {
    Monotone::add_chain(stack, std::max(begin, stack.tail()), Heading::rightward, facing, latest_);
    if (begin >= stack.tail()) return;
    const auto k = static_cast<std::size_t>(facing);
    const auto cursor = stack.cursor(k, stack.reach_back(k, begin), stack.merged().arcs[k].last);
    latest_.arcs.push_back({&stack, rightward_piece(cursor, facing)});
  }

  /// Whether a point of the pieces so far that is not left of `right` hides the edge.
  [[nodiscard]] bool hides(Facing facing, const Point2& left, const Point2& right) const {
    const Bearing outward = facing == Facing::lower ? Bearing{left, right, Bearing::Ties::last}
                                                    : Bearing{right, left, Bearing::Ties::last};
    const std::optional<Vertex> vertex = farthest(*this, outward);
    return vertex && vertex->point.x >= right.x &&
           side(left, right, vertex->point) != turn_of(facing);
  }

  ShortList<Piece<ListCursor>, 4> lists_;
  Snapshot latest_;
};

class Stack {
 public:
  [[nodiscard]] std::size_t size() const { return ledger_.points.size(); }

  void push(const Vertex& vertex) {
    const double last =
        size() == 0 ? vertex.point.x : ledger_.points[ledger_.points.size() - 1].point.x;
    if (vertex.point.x < last) refuse_out_of_order(vertex.point.x, last);
    if (size() == most_stacked) refuse_too_many(most_stacked);
    ledger_.records.reserve(size() + 1);
    ledger_.points.push(vertex);
    for (FourLists& lists : chains_) lists.push(ledger_);
    event("stacks", ledger_.points.extent());
  }

  void pop() {
    for (FourLists& lists : chains_) lists.pop(ledger_);
    ledger_.points.pop();
    event("stacks", ledger_.points.extent());
    size() % 2 == 0 ? ledger_.points.trim(size()) : ledger_.records.trim(size());
  }

  template <class Query>
  auto with_pieces(const Query& query) const {
    ListPieces pieces;
    for (const FourLists& lists : chains_) pieces.add(ledger_, lists);
    return query(pieces);
  }

  [[nodiscard]] std::vector<Vertex> vertices() const {
    return close_ring(chain(chains_[0]), chain(chains_[1]));
  }

 private:
  /// Scans the short lists, then walks along A2 for as long as it shows.
  [[nodiscard]] std::vector<Vertex> chain(const FourLists& lists) const {
    const auto& [a1_end, a2_end, a3_begin, a3_end, a4_begin] = lists.bounds();
    const Side turn = turn_of(lists.facing());
    std::vector<Vertex> later;
    for (std::size_t i = a3_begin; i < a3_end; ++i)
      later.push_back(lists.at(ledger_, FourLists::a3)(i));
    for_each_from(ledger_.points, a4_begin, [&](const Vertex& vertex) { later.push_back(vertex); });
    keep_chain(later, lists.facing());

    std::vector<Vertex> all;
    auto tangent = later.begin();
    for (std::size_t i = 0; i < a2_end; ++i) {
      const Vertex& next = lists.at(ledger_, FourLists::a12)(i);
      if (i >= std::max<std::size_t>(a1_end, 1)) {
        const Point2& last = all.back().point;
        while (tangent + 1 != later.end() && side(last, tangent->point, tangent[1].point) != turn)
          ++tangent;
        if (side(last, next.point, tangent->point) != turn) break;
      }
      all.push_back(next);
    }
    all.insert(all.end(), later.begin(), later.end());
    keep_chain(all, lists.facing());
    return all;
  }

  Ledger ledger_{StackTree(Monotone::merge(Heading::rightward)), {}};
  std::array<FourLists, 2> chains_{FourLists(Facing::lower), FourLists(Facing::upper)};
};

}  // namespace

void StackHull::push_back(Point2 point, std::optional<std::int64_t> id) {
  EngineOf<Stack>::add(*this, point, id,
                       [](Stack& stack, const Vertex& vertex) { stack.push(vertex); });
}

void StackHull::pop_back() {
  EngineOf<Stack>::remove(*this, [](Stack& stack) { stack.pop(); });
}

}  // namespace taut
