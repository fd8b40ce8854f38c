#pragma once

#include <vector>

#include "shape/enclosing/bulk.hpp"
#include "taut/accumulator.hpp"

namespace taut::detail {

template <std::size_t D>
using HullOf = typename HullAccumulator<D>::Hull;

/// The corners of a small shape with at most `count` of those parts, which holds `body` but for
/// rounding. The body is roundish, of about unit size and has the origin well inside.
template <std::size_t D>
Vectors<D> search_enclosure(const HullOf<D>& body, Parts parts, std::size_t count);

}  // namespace taut::detail
