#pragma once

#include "base/source.hpp"

namespace taut::detail {

/// Cheaply and exactly drops many of the points that no region can: later copies, and those on a
/// few flat sides, where machined parts, grids and clipped scans have most of their boundary. The
/// sites are finite and at least one, and their order stays.
void thin(Sites<2>& sites);
void thin(Sites<3>& sites);

}  // namespace taut::detail
