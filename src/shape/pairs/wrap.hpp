#pragma once

#include <optional>

#include "spatial/mesh/polyhedron.hpp"
#include "taut/hull3.hpp"

namespace taut::detail {

/// The hull of both, with b's indices raised by `a.input_size()`, by one band round the two. None
/// if they meet or are within rounding of that, if neither has a face, or if the result is flat.
std::optional<Polyhedron> wrap_both(const Hull3& a, const Hull3& b, const Workers& workers);

}  // namespace taut::detail
