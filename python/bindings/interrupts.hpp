// Long calls let go of the GIL, and still hear signals.
#pragma once

#include <nanobind/nanobind.h>

#include <chrono>
#include <optional>
#include <thread>
#include <utility>

#include "taut/interrupt.hpp"

namespace taut::python {

/// Lets go of the GIL for its lifetime, or until `raised_by_signal` borrows it.
class WithoutGil {
 public:
  WithoutGil() : state_(PyEval_SaveThread()) {}
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil() { retake(); }

  /// Runs any signal handlers that are due. An exception of theirs stays set on this thread.
  bool raised_by_signal() {
    retake();
    const bool has_raised = PyErr_CheckSignals() != 0;
    state_ = PyEval_SaveThread();
    return has_raised;
  }

 private:
  /// Once the interpreter is ending, Python before 3.14 unwinds a daemon thread that asks for the
  /// GIL. That would abort at the first frame that may not throw, so the thread stops here instead,
  /// as it does in later versions.
  [[gnu::noinline]] void retake() const {
    struct Brake {
      bool is_on = true;
      ~Brake() {
        while (is_on) std::this_thread::sleep_for(std::chrono::hours(1));
      }
    } brake;
    PyEval_RestoreThread(state_);
    brake.is_on = false;
  }

  PyThreadState* state_;
};

/// Runs `job` without the GIL, taking it back twenty times a second to let signal handlers run. If
/// one raises, as Ctrl-C's does, so does this.
template <class Job>
auto interruptibly(const Job& job) {
  using Clock = std::chrono::steady_clock;
  try {
    WithoutGil released;
    std::optional<Clock::time_point> due;
    const InterruptScope scope([&] {
      const Clock::time_point now = Clock::now();
      if (now < due) return false;
      return std::exchange(due, now + std::chrono::milliseconds(50)) && released.raised_by_signal();
    });
    return job();
  } catch (...) {
    // Another thread's error may have come first, but the signal's must not be lost.
    if (PyErr_Occurred() != nullptr) throw nanobind::python_error();
    throw;
  }
}

/// For a long loop that keeps the GIL.
inline void check_signals(std::size_t step) {
  if (step % 4096 == 4095 && PyErr_CheckSignals() != 0) throw nanobind::python_error();
}

}  // namespace taut::python
