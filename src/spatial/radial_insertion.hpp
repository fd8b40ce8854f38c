#pragma once

#include <optional>

#include "base/source.hpp"
#include "base/workers.hpp"
#include "spatial/mesh.hpp"

namespace taut::detail {

/// The tuned method for many points, most of which may be vertices. It declines when a sample's
/// hull has no double well inside it.
std::optional<Mesh> radial_insertion(const Source<3>& source, const Workers& workers);

}  // namespace taut::detail
