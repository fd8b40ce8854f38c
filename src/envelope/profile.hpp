// The lower envelope of segments that are not vertical, with exact breakpoints.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "exact/abscissa.hpp"

namespace taut::detail {

/// Segments are pointers into one array in input order, each directed left to right. Null is a gap.
using Strand = const Segment*;

/// From `start` up to the next piece's start.
struct Section {
  Abscissa start;
  Strand strand;
};

/// Starts ascend strictly, neighbours differ, and the last piece is a gap. So is all before the
/// first.
using Profile = std::vector<Section>;

/// Appends a piece, unless it only continues the last.
inline void extend(Profile& profile, const Abscissa& start, Strand strand) {
  if (strand != (profile.empty() ? nullptr : profile.back().strand))
    profile.push_back({start, strand});
}

/// Which of two strands is lower from some x on, for as long as both last.
struct Contest {
  Strand lower;
  /// If not null, this one passes below at `crossing`.
  Strand overtaker = nullptr;
  Abscissa crossing = {};
};

/// Just right of `x`. Of two on one line, the earlier in the input is lower.
inline Contest contest(Strand s, Strand t, const Abscissa& x) {
  if (s == nullptr || t == nullptr || s == t) return {s == nullptr ? t : s};
  const Sign rise = cross_sign(s->from, s->to, t->from, t->to);
  if (rise == Sign::zero) {
    const Side where = side(s->from, s->to, t->from);
    return {where == Side::on ? std::min(s, t) : where == Side::left ? s : t};
  }
  const auto [gentle, steep] = rise == Sign::positive ? std::pair(s, t) : std::pair(t, s);
  const Abscissa crossing(*s, *t);
  return x < crossing ? Contest{steep, gentle, crossing} : Contest{gentle};
}

/// O(n log n).
Profile hershberger(std::span<const Strand> strands);

/// O(n alpha(h) log h).
Profile chan_envelope(std::vector<Strand> strands);

}  // namespace taut::detail
