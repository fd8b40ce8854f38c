#pragma once

#include "halfspaces/interior.hpp"
#include "taut/intersection.hpp"

namespace taut::detail::halfspaces {

/// All of the result, but that the witnesses count as redundant.
HalfspaceIntersection solve(Interior interior, const System& given,
                            const HalfspaceOptions& options);

inline Rows<double> vertices_of(const System& system, unsigned threads) {
  return solve(Interior(system), system, {.threads = threads}).vertices;
}

}  // namespace taut::detail::halfspaces
