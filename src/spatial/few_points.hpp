#pragma once

#include <optional>

#include "spatial/mesh/polyhedron.hpp"

namespace taut::detail {

inline constexpr std::size_t few_spatial_points_limit = 64;

/// The tuned method for four to `few_spatial_points_limit` finite points. It allocates only its
/// result. It declines if any test is too close to call, as with coplanar or repeated points, or if
/// the indices do not ascend.
std::optional<Polyhedron> few_points_hull(const Source<3>& source);

}  // namespace taut::detail
