#pragma once

#include <optional>

#include "delaunay/tuned/complex.hpp"

namespace taut::detail::triangulating {

/// Of finite points, each under its lowest index; nothing if they are flat.
template <std::size_t D>
std::optional<Queue<D>> queue_of(std::span<const Point<D>> points, const Workers& workers);

}  // namespace taut::detail::triangulating
