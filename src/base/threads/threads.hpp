// Where threads come from: the library's only use of oneTBB.
#pragma once

#include <cstddef>
#include <functional>

namespace taut::detail {

/// The most threads that can work at once for this one, itself included.
std::size_t usable_threads();

/// Starts `job` on a new thread that nothing joins, unless the system is short of threads or
/// memory.
bool try_starting_thread(std::function<void()> job) noexcept;

/// Calls `work` up to `copies` times, at once as far as there are threads for that, and waits. With
/// no thread to be had, it may not call it at all. `work` must not throw, and finds any
/// floating-point mode. Nothing else runs on this thread meanwhile.
void offer_to_threads(std::size_t copies, const std::function<void()>& work);

}  // namespace taut::detail
