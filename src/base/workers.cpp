#include "base/workers.hpp"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <pthread.h>

#include <atomic>
#include <future>
#include <string_view>
#include <utility>
#include <vector>

#include "base/checkpoint.hpp"
#include "base/float_mode.hpp"

namespace taut::detail {
namespace {

/// A fork copies the pool's locks but none of its threads, so the child must work alone.
std::atomic<bool> has_lost_pool = false;

void watch_for_forks() {
  [[maybe_unused]] static const int watching =
      pthread_atfork(nullptr, nullptr, [] { has_lost_pool = true; });
}

/// Puts a thread of the pool under the caller's scope, for one task.
class BorrowedScope {
 public:
  explicit BorrowedScope(InterruptScope* scope) : own_(std::exchange(current_scope(), scope)) {}
  BorrowedScope(const BorrowedScope&) = delete;
  BorrowedScope& operator=(const BorrowedScope&) = delete;
  ~BorrowedScope() { current_scope() = own_; }

 private:
  InterruptScope* own_;
};

}  // namespace

struct Workers::Arena : tbb::task_arena {
  using tbb::task_arena::task_arena;
};

Workers::Workers(unsigned threads, std::size_t items) {
  if (threads == 1 || items < 2 * grain || has_lost_pool) return;
  watch_for_forks();
  const auto cores = static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
  // Work is cut as for the threads asked for, but never runs on more than there are cores.
  count_ = std::min<std::size_t>(threads == 0 ? cores : threads, most_parts);
  if (count_ < cores) arena_ = std::make_shared<Arena>(static_cast<int>(count_));
}

void Workers::run_shared(std::size_t tasks, const std::function<void(std::size_t)>& task) const {
  if (has_lost_pool) {  // a reader's workers may be older than the fork
    for (std::size_t i = 0; i < tasks; ++i) task(i);
    return;
  }
  InterruptScope* const scope = current_scope();
  const auto run_one = [&](std::size_t i) {
    const FloatMode mode;
    const BorrowedScope borrowed(scope);
    task(i);
  };
#ifdef TAUT_PLAIN_THREADS
  // ThreadSanitizer cannot see the synchronisation inside a prebuilt oneTBB.
  std::vector<std::future<void>> lanes;
  for (std::size_t lane = 0; lane < std::min(count_, tasks); ++lane) {
    lanes.push_back(std::async(std::launch::async, [&, lane] {
      for (std::size_t i = lane; i < tasks; i += count_) run_one(i);
    }));
  }
  for (std::future<void>& lane : lanes) lane.get();
#else
  const auto run_all = [&] { tbb::parallel_for(std::size_t{0}, tasks, run_one); };
  try {
    arena_ ? arena_->execute(run_all) : run_all();
  } catch (const std::runtime_error& error) {
    // oneTBB has no type of its own for this.
    if (!std::string_view(error.what()).starts_with("pthread_")) throw;
    throw std::runtime_error(
        "cannot start a thread, for want of memory or of processes; allow more, or use one thread");
  }
#endif
}

}  // namespace taut::detail
