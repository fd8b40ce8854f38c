// A thread that already works with oneTBB shares its arena and workers with us, under the limits
// that its program has set. All others share an arena of our own.
//
// oneTBB's workers start one another, and end the process if that fails. So our arena admits none:
// its slots are all reserved for threads that join it, and we start those ourselves.
#include "base/threads/threads.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <future>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

#include "base/threads/checkpoint.hpp"
#include "system/float_mode.hpp"
#include "system/system.hpp"

namespace taut::detail {
namespace {

#ifndef TAUT_PLAIN_THREADS
class OwnArena {
 public:
  /// It is never destroyed, since its threads wait in it until the process ends.
  static OwnArena& get() {
    static OwnArena& arena = *new OwnArena;
    return arena;
  }

  /// Runs `job` in the arena, unless there is no thread to help or every core has a caller already.
  void execute(std::size_t helpers, const std::function<void()>& job) {
    const Visit visit(*this, helpers);
    if (visit.is_admitted) arena_.execute(job);
  }

 private:
  struct Visit {
    Visit(OwnArena& arena, std::size_t wanted) : host(arena), helpers(wanted) {
      const std::lock_guard lock(host.mutex_);
      host.demand_ += helpers;
      while (host.threads_ < std::min(host.demand_, host.cores_ - 1) && host.start_thread())
        ++host.threads_;
      is_admitted = ++host.callers_ <= host.cores_ && host.threads_ > 0;
    }
    Visit(const Visit&) = delete;
    Visit& operator=(const Visit&) = delete;
    ~Visit() {
      const std::lock_guard lock(host.mutex_);
      host.demand_ -= helpers;
      --host.callers_;
    }

    OwnArena& host;
    std::size_t helpers;
    bool is_admitted;
  };

  /// Waits until the thread has all that it needs, which the caller might otherwise use up.
  bool start_thread() noexcept {
    try {
      const auto has_joined = std::make_shared<std::promise<bool>>();
      std::future<bool> answer = has_joined->get_future();
      return try_starting_thread([this, has_joined] { serve(*has_joined); }) && answer.get();
    } catch (const std::bad_alloc&) {
      return false;
    }
  }

  /// A thread that waits runs other tasks meanwhile, so this waits for one that never comes.
  void serve(std::promise<bool>& has_joined) {
    try {
      arena_.execute([&] {
        tbb::task_group group;
        const tbb::task_handle never = group.defer([] {});
        has_joined.set_value(true);
        group.wait();
      });
    } catch (const std::exception&) {
      has_joined.set_value(false);
    }
  }

  const std::size_t cores_ = tbb::info::default_concurrency();
  tbb::task_arena arena_{static_cast<int>(2 * cores_), static_cast<unsigned>(2 * cores_)};
  std::mutex mutex_;
  std::size_t threads_ = 0, callers_ = 0, demand_ = 0;
};

/// The context keeps a caller's cancellation out, and the isolation keeps its tasks out.
void run_in_current_arena(std::size_t copies, const std::function<void()>& work) {
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::this_task_arena::isolate([&] {
    tbb::parallel_for(
        std::size_t{0}, copies, [&](std::size_t) { work(); }, tbb::simple_partitioner(), context);
  });
}
#endif

}  // namespace

std::size_t usable_threads() {
  // A fork copies the locks but none of the threads, so the child must work alone.
  if (is_forked()) return 1;
  return std::min<std::size_t>(
      tbb::this_task_arena::max_concurrency(),
      tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
}

bool try_starting_thread(std::function<void()> job) noexcept {
  // A thread's stack and heap reserve about 70 MB of addresses, and its first steps, in the C
  // library and in oneTBB, do not all survive a lack of memory. The rest is left for the work
  // itself.
  constexpr std::size_t room = 256 << 20;
  try {
    require_spare_memory(room);
    std::thread([job = std::move(job)] {
      // In a shared library, the first use of these allocates, or aborts.
      [[maybe_unused]] const volatile bool has_thread_locals =
          current_scope() != nullptr || std::current_exception() != nullptr;
      job();
    }).detach();
    return true;
  } catch (const std::exception&) {
    return false;
  }
}

void offer_to_threads(std::size_t copies, const std::function<void()>& work) {
  if (is_forked()) return;  // a reader's workers may be older than the fork
#ifdef TAUT_PLAIN_THREADS
  // ThreadSanitizer cannot see the synchronisation inside a prebuilt oneTBB.
  std::vector<std::future<void>> others;
  while (others.size() + 1 < copies) others.push_back(std::async(std::launch::async, work));
  work();
#else
  // oneTBB gives all of a thread's later tasks the mode in which it first meets that thread.
  const CallersFloatMode mode;
  thread_local bool has_arena =
      tbb::this_task_arena::current_thread_index() != tbb::task_arena::not_initialized;
  if (has_arena) return run_in_current_arena(copies, work);
  struct Stay {
    Stay() { has_arena = true; }
    ~Stay() { has_arena = false; }
  };
  const Stay stay;
  OwnArena::get().execute(copies - 1, [&] { run_in_current_arena(copies, work); });
#endif
}

}  // namespace taut::detail
