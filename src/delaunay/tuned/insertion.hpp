#pragma once

#include "delaunay/tuned/complex.hpp"

namespace taut::detail::triangulating {

/// Gives a complex that has no cells yet those of all its sites. Furthest sites must be in strictly
/// convex position.
template <std::size_t D>
void insert_all(Complex<D>& complex, const Workers& workers);

}  // namespace taut::detail::triangulating
