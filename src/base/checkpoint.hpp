// Where long calls can be interrupted.
#pragma once

#include <cstddef>

#include "taut/interrupt.hpp"

namespace taut::detail {

/// That of the call which this thread is working for, or null.
InterruptScope*& current_scope();

/// Throws `Interrupted` if the scope says to stop, or has. Safe from any thread.
inline void checkpoint() {
  if (InterruptScope* const scope = current_scope()) check(*scope);
}

/// For a loop of short steps.
inline void checkpoint(std::size_t step) {
  if (step % 1024 == 1023) checkpoint();
}

}  // namespace taut::detail
