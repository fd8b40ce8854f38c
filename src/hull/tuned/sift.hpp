// One pass of culling over all the points, in chunks that threads share.
#pragma once

#include <optional>

#include "cull/region.hpp"

namespace taut::detail {

/// The sites that `region` does not hold, or all if there is none; or enough of them to include
/// every vertex. About `expected_share` of the points should lie outside it. Throws for one that is
/// not finite.
template <std::size_t D>
Sites<D> sift(const Source<D>& source, const std::optional<Region<D>>& region,
              double expected_share, const Workers& workers);

}  // namespace taut::detail
