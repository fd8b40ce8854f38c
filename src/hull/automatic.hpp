// `Algorithm::automatic`: cull, then hull what is left.
#pragma once

#include "planar/ring.hpp"
#include "spatial/polyhedron.hpp"

namespace taut::detail {

/// Smaller inputs are not worth a sample and a region.
template <std::size_t D>
inline constexpr std::size_t cull_from = D == 2 ? 512 : 1024;

/// These take at least one point, and throw if any is not finite.
Ring automatic_hull(const Source<2>& source, const Workers& workers);
Polyhedron automatic_hull(const Source<3>& source, const Workers& workers);

}  // namespace taut::detail
