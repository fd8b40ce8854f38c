// `Algorithm::automatic`: cull, then hull what is left.
#pragma once

#include "planar/ring.hpp"
#include "spatial/mesh/polyhedron.hpp"

namespace taut::detail {

/// These take at least one point, and throw if any is not finite.
Ring automatic_hull(const Source<2>& source, const Workers& workers);
Polyhedron automatic_hull(const Source<3>& source, const Workers& workers);

}  // namespace taut::detail
