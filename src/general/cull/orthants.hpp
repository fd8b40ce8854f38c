#pragma once

#include <optional>

#include "general/points/points.hpp"

namespace taut::detail::general {

/// The positions, ascending, of all the points but some that have others in every orthant about
/// them; or nothing if the points are too few for their width, or any is not finite.
std::optional<Positions> not_surrounded(const PointViewN& view, Points sample,
                                        const Workers& workers);

}  // namespace taut::detail::general
