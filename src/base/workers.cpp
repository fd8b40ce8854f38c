#include "base/workers.hpp"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include "base/float_mode.hpp"

namespace taut::detail {

struct Workers::Arena : tbb::task_arena {
  using tbb::task_arena::task_arena;
};

Workers::Workers(unsigned threads, std::size_t items) {
  constexpr std::size_t most_pieces = 256;
  if (threads == 1 || items < 2 * grain) return;
  const auto cores = static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
  // Work is cut as for the threads asked for, but never runs on more than there are cores.
  count_ = std::min<std::size_t>(threads == 0 ? cores : threads, most_pieces);
  if (count_ < cores) arena_ = std::make_shared<Arena>(static_cast<int>(count_));
}

void Workers::run_shared(std::size_t tasks, const std::function<void(std::size_t)>& task) const {
  const auto run_all = [&] {
    tbb::parallel_for(std::size_t{0}, tasks, [&](std::size_t i) {
      const FloatMode mode;
      task(i);
    });
  };
  if (arena_) {
    arena_->execute(run_all);
  } else {
    run_all();
  }
}

}  // namespace taut::detail
