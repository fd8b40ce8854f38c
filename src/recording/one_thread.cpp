// A recording runs on one thread, and is over too soon to need interrupting.
#include "base/threads/workers.hpp"

namespace taut::detail {

InterruptScope*& current_scope() {
  thread_local InterruptScope* scope = nullptr;
  return scope;
}

void checkpoint() {}

void Workers::run_shared(std::size_t tasks, const std::function<void(std::size_t)>& task) const {
  for (std::size_t i = 0; i < tasks; ++i) task(i);
}

}  // namespace taut::detail
