#pragma once

#include "support/polytope_oracle.hpp"
#include "taut/taut.hpp"

namespace taut::test {

using EachCloud = testing::TestWithParam<CloudFamily>;
inline auto all_clouds() { return testing::ValuesIn(cloud_families()); }

inline HullN hull_of(const Cloud& points, const Options& options = {}) {
  return convex_hull(view_of(points), options);
}

/// The message of the `InvalidInput` that a call throws.
template <class Call>
std::string refusal_of(const Call& call) {
  try {
    static_cast<void>(call());
  } catch (const InvalidInput& error) {
    return error.what();
  }
  return "nothing";
}

}  // namespace taut::test
