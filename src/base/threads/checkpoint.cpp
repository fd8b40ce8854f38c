#include "base/threads/checkpoint.hpp"

#include <chrono>
#include <utility>

namespace taut {

InterruptScope*& detail::current_scope() {
  thread_local InterruptScope* scope = nullptr;
  return scope;
}

InterruptScope::InterruptScope(std::function<bool()> should_stop)
    : should_stop_(std::move(should_stop)),
      owner_(std::this_thread::get_id()),
      outer_(std::exchange(detail::current_scope(), this)) {}

InterruptScope::~InterruptScope() { detail::current_scope() = outer_; }

void detail::check(InterruptScope& scope) {
  if (!scope.has_stopped_ && std::this_thread::get_id() == scope.owner_ && scope.should_stop_()) {
    scope.has_stopped_ = true;
  }
  if (scope.has_stopped_) throw Interrupted();
}

void detail::report_progress(std::size_t done) {
  if (InterruptScope* const scope = current_scope())
    scope->progress_.store(done, std::memory_order_relaxed);
}

void detail::checkpoint() {
  if (InterruptScope* const scope = current_scope()) check(*scope);
}

// Most waits are too short to sleep through. After that, naps make a wait a 32nd longer at most.
void detail::wait_until(const std::function<bool()>& is_ready) {
  using namespace std::chrono_literals;
  using Clock = std::chrono::steady_clock;
  for (const Clock::time_point start = Clock::now(); !is_ready();) {
    const Clock::duration waited = Clock::now() - start;
    if (waited < 4ms) {
      std::this_thread::yield();
    } else {
      checkpoint();
      std::this_thread::sleep_for(std::min<Clock::duration>(waited / 32, 20ms));
    }
  }
}

}  // namespace taut
