// Hulls by the tuned methods, without culling. All take at least one point, and finite ones.
#pragma once

#include <optional>

#include "cull/outline.hpp"
#include "planar/ring.hpp"
#include "spatial/mesh/polyhedron.hpp"

namespace taut::detail {

Ring direct_hull(const Source<2>& source, const Workers& workers);
Polyhedron direct_hull(const Source<3>& source, const Workers& workers);

/// The boundary of the hull, if it has full dimension.
std::optional<Outline<2>> direct_outline(const Source<2>& source, const Workers& workers);
std::optional<Outline<3>> direct_outline(const Source<3>& source, const Workers& workers);

}  // namespace taut::detail
