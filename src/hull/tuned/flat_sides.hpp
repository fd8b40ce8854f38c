#pragma once

#include "base/source.hpp"

namespace taut::detail {

/// Of the sites in each of a few planes, keeps only the vertices of their own hull. The planes are
/// the sides of the bounding box, and slanted ones that hold many sites of a coarse lattice. The
/// sites are finite and at least one, and their order stays.
void thin_flat_sides(Sites<3>& sites);

}  // namespace taut::detail
