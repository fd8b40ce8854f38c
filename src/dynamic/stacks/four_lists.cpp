#include "dynamic/stacks/four_lists.hpp"

namespace taut::detail {

void FourLists::push(Ledger& ledger) {
  const std::uint32_t position = ledger.points.size() - 1;
  Ledger::Record& undo = record(ledger, position);
  undo.before = bounds_;
  undo.writes.fill({Ledger::unused, 0});
  event("lists", facing_);
  const std::uint32_t end = bounds_.a1_end;
  if (end >= 2) {
    const At a1 = at(ledger, a12);
    const Vertex& last = a1(end - 1);
    const Vertex& point = ledger.points[position];
    // The point hides the end of A1, and with it all that is between them.
    if (!is_covered(point, last) && !is_convex(a1(end - 2), last, point))
      bounds_ = {0, end, 0, 0, position};
  }
  for (Write& write : undo.writes) bias(ledger, write);
}

void FourLists::pop(Ledger& ledger) {
  const Ledger::Record& undo = record(ledger, ledger.points.size() - 1);
  for (const Write& write : {undo.writes[1], undo.writes[0]}) {
    if (write.where != Ledger::unused)
      record(ledger, write.where / 2).slots[write.where % 2] = write.old;
  }
  bounds_ = undo.before;
}

void FourLists::bias(Ledger& ledger, Write& write) {
  if (bounds_.a4_begin < ledger.points.size()) {
    scan_a4(ledger, write);
  } else if (bounds_.a3_begin < bounds_.a3_end) {
    settle_a3(ledger, write);
  }
}

/// One step of Graham's scan, which adds the first point of A4 to the chain of A1 and A3.
void FourLists::scan_a4(Ledger& ledger, Write& write) {
  auto& [a1_end, a2_end, a3_begin, a3_end, a4_begin] = bounds_;
  const At first = at(ledger, a12);
  const At third = at(ledger, a3);
  const Vertex& point = ledger.points[a4_begin];
  if (a3_begin < a3_end) {
    const Vertex& last = third(a3_end - 1);
    if (is_covered(point, last)) {
      ++a4_begin;
      return;
    }
    const bool is_alone = a3_begin + 1 == a3_end;
    if (is_alone ? a1_end > 0 && !is_convex(first(a1_end - 1), last, point)
                 : !is_convex(third(a3_end - 2), last, point)) {
      --a3_end;
      return;
    }
  } else if (a1_end > 0 && is_covered(point, first(a1_end - 1))) {
    ++a4_begin;
    return;
  }
  store(ledger, a3, a3_end++, a4_begin++, write);
}

/// One step toward the tangent between A2 and A3, moving what is certain to A1.
void FourLists::settle_a3(Ledger& ledger, Write& write) {
  auto& [a1_end, a2_end, a3_begin, a3_end, a4_begin] = bounds_;
  const At first = at(ledger, a12);
  const At third = at(ledger, a3);
  if (a1_end < a2_end) {
    if (a3_begin + 1 < a3_end && !is_convex(first(a1_end), third(a3_begin), third(a3_begin + 1))) {
      ++a3_begin;
      return;
    }
    if (a1_end == 0 || is_convex(first(a1_end - 1), first(a1_end), third(a3_begin))) {
      ++a1_end;
      return;
    }
  }
  store(ledger, a12, a1_end++, record(ledger, a3_begin++).slots[a3], write);
  a2_end = a1_end;
}

}  // namespace taut::detail
