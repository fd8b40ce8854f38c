#include "base/threads/workers.hpp"

#include <exception>
#include <thread>
#include <utility>

#include "base/threads/threads.hpp"
#include "system/float_mode.hpp"
#include "system/quotas.hpp"

namespace taut::detail {
namespace {

/// The tasks of one call, which threads take in order until none is left or one has thrown.
class Batch {
 public:
  Batch(std::size_t tasks, const std::function<void(std::size_t)>& task)
      : tasks_(tasks), task_(task), scope_(current_scope()) {}

  /// On any thread but the caller's.
  void help() noexcept {
    ++helping_;
    InterruptScope* const own = std::exchange(current_scope(), scope_);
    take_tasks();
    current_scope() = own;
    --helping_;
  }

  /// Only the caller's thread may ask its scope whether to stop, so it must not just block.
  void lead() noexcept {
    take_tasks();
    if (scope_ != nullptr) guarded([&] { wait_until([&] { return helping_ == 0; }); });
  }

  void rethrow() const {
    if (has_failed_) std::rethrow_exception(failure_);
  }

 private:
  void take_tasks() {
    guarded([&] {
      for (std::size_t i = next_++; i < tasks_ && !has_failed_; i = next_++) {
        if (i > 0) checkpoint();
        task_(i);
      }
    });
  }

  template <class Job>
  void guarded(const Job& job) {
    const FloatMode mode;
    try {
      job();
    } catch (...) {
      if (!has_failed_.exchange(true)) failure_ = std::current_exception();
    }
  }

  std::size_t tasks_;
  const std::function<void(std::size_t)>& task_;
  InterruptScope* scope_;
  std::atomic<std::size_t> next_ = 0, helping_ = 0;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
};

}  // namespace

Workers::Workers(unsigned threads, std::size_t items) {
  if (threads == 1 || items < 2 * grain) return;
  static const std::size_t quota = cpu_quota().value_or(SIZE_MAX);
  const std::size_t usable = usable_threads();
  // Work is cut as for the threads asked for, but never runs on more than there are cores.
  count_ = std::min<std::size_t>(threads == 0 ? std::min(usable, quota) : threads, most_parts);
  at_once_ = std::min(count_, usable);
  if (at_once_ > 1) helpers_ = std::make_shared<std::atomic<std::size_t>>(0);
}

void Workers::run_shared(std::size_t tasks, const std::function<void(std::size_t)>& task) const {
  Batch batch(tasks, task);
  const std::thread::id caller = std::this_thread::get_id();
  const auto work = [&] {
    if (std::this_thread::get_id() == caller) return batch.lead();
    if (++*helpers_ < at_once_) batch.help();
    --*helpers_;
  };
  offer_to_threads(std::min(tasks, at_once_), std::cref(work));
  batch.lead();  // whatever is left, for want of threads
  batch.rethrow();
}

}  // namespace taut::detail
