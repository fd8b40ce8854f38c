#pragma once

#include "base/source.hpp"
#include "base/threads/workers.hpp"

namespace taut::detail {

/// Throws `InvalidInput` for the first point that has a NaN or infinite coordinate.
template <std::size_t D>
void require_finite(const Source<D>& source, const Workers& workers = {});

/// The same, but looks through `source` only if one of `some`, taken from it, is not finite.
template <std::size_t D>
void require_finite(std::span<const Site<D>> some, const Source<D>& source) {
  for (const Site<D>& site : some) {
    if (!is_finite(site.point)) require_finite(source);
  }
}

}  // namespace taut::detail
