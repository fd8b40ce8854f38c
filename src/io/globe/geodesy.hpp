#pragma once

#include "taut/globe.hpp"

namespace taut::detail {

/// In square metres and metres.
struct GlobeSizes {
  double area = 0, perimeter = 0;
};

/// One walk round the boundary gives both.
GlobeSizes sizes_on_ellipsoid(const GlobeHull& hull);

}  // namespace taut::detail
