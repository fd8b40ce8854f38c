// Bounds are tested by counting steps. Only the tests' own copy of the library counts; in any other
// build `count_steps` is empty.
#pragma once

#include <cstdint>

namespace taut::detail {

#ifdef TAUT_COUNT_STEPS
/// Predicates evaluated, and nodes and blocks touched, on this thread.
inline thread_local std::uint64_t steps_taken = 0;
inline void count_steps(std::uint64_t steps = 1) { steps_taken += steps; }
#else
inline void count_steps(std::uint64_t /*steps*/ = 1) {}
#endif

}  // namespace taut::detail
