// The two determinants, over any exact arithmetic. `minus(a, b)` turns two doubles into their
// exact difference in that arithmetic.
#pragma once

#include "exact/stages/stages.hpp"

namespace taut::detail {

template <class Minus>
auto determinant(const CrossInput& points, const Minus& minus) {
  const auto& [a, b, c, d] = points;
  return minus(b.x, a.x) * minus(d.y, c.y) - minus(b.y, a.y) * minus(d.x, c.x);
}

template <class Minus>
auto determinant(const HeightInput& points, const Minus& minus) {
  const auto& [a, b, c, p] = points;
  const std::array s{minus(b.x, a.x), minus(b.y, a.y), minus(b.z, a.z)};
  const std::array t{minus(c.x, a.x), minus(c.y, a.y), minus(c.z, a.z)};
  return (s[1] * t[2] - s[2] * t[1]) * minus(p.x, a.x) +
         (s[2] * t[0] - s[0] * t[2]) * minus(p.y, a.y) +
         (s[0] * t[1] - s[1] * t[0]) * minus(p.z, a.z);
}

}  // namespace taut::detail
