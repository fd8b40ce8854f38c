#pragma once

#include "support/polytope_oracle.hpp"
#include "taut/taut.hpp"

namespace taut::test {

using EachCloud = testing::TestWithParam<CloudFamily>;
inline auto all_clouds() { return testing::ValuesIn(cloud_families()); }

inline HullN hull_of(const Cloud& points, const Options& options = {}) {
  return convex_hull(view_of(points), options);
}

}  // namespace taut::test
