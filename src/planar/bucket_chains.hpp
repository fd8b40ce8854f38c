#pragma once

#include "planar/ring.hpp"

namespace taut::detail {

/// The tuned method for many points, most of which may be vertices.
Ring bucket_chains(const Source<2>& source, const Workers& workers);

}  // namespace taut::detail
