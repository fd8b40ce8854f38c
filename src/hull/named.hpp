#pragma once

#include "general/algorithms.hpp"
#include "planar/ring.hpp"
#include "spatial/mesh/polyhedron.hpp"
#include "taut/options.hpp"

namespace taut::detail {

/// Throws `InvalidInput` if `algorithm` cannot take `count` points of this dimension.
void require_applicable(Algorithm algorithm, std::size_t dimension, std::size_t count);

/// The hull of one or more points by any algorithm that is applicable. Throws if any is not finite.
Ring named_hull(const Source<2>& source, Algorithm algorithm, const Workers& workers);
Polyhedron named_hull(const Source<3>& source, Algorithm algorithm, const Workers& workers);

/// For points of any width. Throws `InvalidInput` if there is none.
general::GeneralAlgorithm general_algorithm(Algorithm algorithm);

}  // namespace taut::detail
