#pragma once

#if !defined(__GNUC__) && defined(_M_X64)
#include <xmmintrin.h>
#endif

namespace taut::detail {

/// When, and for what, a cache line will be needed.
enum class Need { read, write, read_later };

/// Only a hint, so the address need not be valid.
template <Need Use = Need::read>
inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
  __builtin_prefetch(address, Use == Need::write ? 1 : 0, Use == Need::read_later ? 2 : 3);
#elif defined(_M_X64)
  _mm_prefetch(static_cast<const char*>(address),
               Use == Need::read_later ? _MM_HINT_T1 : _MM_HINT_T0);
#endif
}

}  // namespace taut::detail
