#pragma once

#include "general/points/points.hpp"

namespace taut::detail::general {

/// Whether `target` is in the hull of the points `ids` but `left_out`, in exact arithmetic. `units`
/// are those of the points. It is quick if the target is in the hull of `start`, which are among
/// them.
bool holds_exactly(Points points, std::vector<int> units, IdSpan ids, std::uint32_t left_out,
                   Row target, IdSpan start);

}  // namespace taut::detail::general
