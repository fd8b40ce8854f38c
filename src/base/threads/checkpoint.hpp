// Where long calls can be interrupted. Every loop whose length the input sets passes a checkpoint
// many times a second, unless it does little more than copy or is part of an update.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>

#include "taut/interrupt.hpp"

namespace taut::detail {

/// That of the call which this thread is working for, or null.
InterruptScope*& current_scope();

/// Throws `Interrupted` if the scope says to stop, or has. Safe from any thread.
void checkpoint();

/// For a loop of short steps.
inline void checkpoint(std::size_t step) {
  if (step % 1024 == 1023) [[unlikely]] {
    checkpoint();
  }
}

/// The same where the steps have no index, or are spread over nested loops.
class Pace {
 public:
  void step() { checkpoint(steps_++); }

 private:
  std::size_t steps_ = 0;
};

/// Waits for another thread, passing checkpoints meanwhile.
void wait_until(const std::function<bool()>& is_ready);

/// `std::sort`. If it throws, some items may be lost.
template <class Iterator, class Less>
void interruptible_sort(Iterator first, Iterator last, const Less& less) {
  if (last - first < 4096 || current_scope() == nullptr) return std::sort(first, last, less);
  Pace pace;
  std::sort(first, last, [&](const auto& a, const auto& b) {
    pace.step();
    return less(a, b);
  });
}

}  // namespace taut::detail
