#pragma once

#include "base/site.hpp"
#include "taut/segment.hpp"

namespace taut::detail {

/// The same segment, from its lexicographically first end.
inline Segment rightward(const Segment& s) {
  return precedes(s.from, s.to) ? s : Segment{s.to, s.from};
}

}  // namespace taut::detail
