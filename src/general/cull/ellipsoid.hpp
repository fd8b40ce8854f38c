#pragma once

#include <optional>

#include "general/points/points.hpp"

namespace taut::detail::general {

/// The positions, ascending, of the points outside an ellipsoid that lies in the hull; or nothing
/// if `sample` says that too many would be, or any is not finite.
std::optional<Positions> outside_ellipsoid(const PointViewN& view, Points sample,
                                           const Workers& workers);

}  // namespace taut::detail::general
