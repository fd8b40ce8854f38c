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

void detail::check(InterruptScope& scope) {
  if (!scope.has_stopped_ && std::this_thread::get_id() == scope.owner_ && scope.should_stop_()) {
    scope.has_stopped_ = true;
  }
  if (scope.has_stopped_) throw Interrupted();
}

}  // namespace taut
