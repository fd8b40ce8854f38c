#include "base/checkpoint.hpp"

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

void InterruptScope::check() {
  if (!has_stopped_ && std::this_thread::get_id() == owner_ && should_stop_()) has_stopped_ = true;
  if (has_stopped_) throw Interrupted();
}

}  // namespace taut
