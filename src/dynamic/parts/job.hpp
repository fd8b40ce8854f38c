// Work that is done a few steps at a time, as a coroutine.
#pragma once

#include <coroutine>
#include <exception>
#include <utility>

namespace taut::detail {

/// Only creating one can throw; its body neither allocates nor changes anything but its own result.
class Job {
 public:
  struct promise_type {
    Job get_return_object() {
      return Job(std::coroutine_handle<promise_type>::from_promise(*this));
    }
    static std::suspend_always initial_suspend() noexcept { return {}; }
    static std::suspend_always final_suspend() noexcept { return {}; }
    static void return_void() {}
    static void unhandled_exception() { std::terminate(); }
  };

  Job() = default;
  Job(Job&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
  Job& operator=(Job&& other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
  }
  ~Job() {
    if (handle_) handle_.destroy();
  }

  explicit operator bool() const { return static_cast<bool>(handle_); }

  /// Runs one turn, and says whether the job is then complete.
  bool advance() {
    handle_.resume();
    return handle_.done();
  }

 private:
  explicit Job(std::coroutine_handle<promise_type> handle) : handle_(handle) {}

  std::coroutine_handle<promise_type> handle_;
};

/// Tells a job when its turn is over: `if (turn.ends_after(cost)) co_await turn.pause;`.
template <int Quota>
struct Turn {
  static constexpr std::suspend_always pause{};
  int left = Quota;

  bool ends_after(int cost) {
    left -= cost;
    if (left > 0) return false;
    left += Quota;
    return true;
  }
};

}  // namespace taut::detail
