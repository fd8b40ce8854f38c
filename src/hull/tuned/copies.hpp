// Copies of a point get through any region, and are the dearest points to insert, since they are
// level with every triangle at it. Hashing drops most of them, and always keeps the first.
#pragma once

#include "base/source.hpp"

namespace taut::detail {

/// Of one or more sites, those that come within a few thousand others of a copy. A triangle soup
/// holds each point about six times so.
template <std::size_t D>
void drop_near_copies(Sites<D>& sites);

/// Whether a sample suggests that half of the points or more are copies of others far away.
bool has_many_copies(const Source<3>& source);

/// However far apart they are.
void drop_far_copies(Sites<3>& sites);

}  // namespace taut::detail
