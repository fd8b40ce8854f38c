// The test programs replace operator new and wrap mmap, so as to count this thread's memory and to
// refuse it.
#pragma once

#include <cstdint>

namespace taut::test {

/// Elsewhere, only the heap is counted.
#if defined(__linux__)
inline constexpr bool counts_mapped_pages = true;
#else
inline constexpr bool counts_mapped_pages = false;
#endif

/// Allocated on this thread less freed on it.
std::int64_t bytes_in_use();

/// The allocation after `successes` more on this thread throws std::bad_alloc. A negative number
/// cancels that. Returns the successes that were left before, which is negative after a failure.
std::int64_t fail_allocation_after(std::int64_t successes);

}  // namespace taut::test
