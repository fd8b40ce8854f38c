#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "base/threads/checkpoint.hpp"

namespace taut::detail {

/// Built once, by whichever thread asks first. If building throws, the next one tries again.
template <class T>
class Lazy {
 public:
  template <class Build>
  const T& get(const Build& build) {
    if (!is_built_.load(std::memory_order_acquire)) {
      std::unique_lock lock(mutex_, std::defer_lock);
      wait_until([&] { return is_built_ || lock.try_lock(); });
      if (is_built_) return *value_;
      T built = build();
      if (!is_built_) value_.emplace(std::move(built));
      is_built_ = true;
    }
    return *value_;
  }

 private:
  std::atomic<bool> is_built_ = false;
  /// While it builds, a thread may ask again from its `InterruptScope`, as a signal's handler does.
  std::recursive_mutex mutex_;
  std::optional<T> value_;
};

}  // namespace taut::detail
