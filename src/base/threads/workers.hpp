// How the library shares work between threads. It stays on the calling thread unless it is worth
// sharing.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>

#include "base/threads/checkpoint.hpp"

namespace taut::detail {

/// A half-open range of positions.
struct Range {
  std::size_t begin, end;
  [[nodiscard]] std::size_t size() const { return end - begin; }
};

/// The `part`-th of `parts` nearly equal pieces of [0, size).
inline Range piece(std::size_t size, std::size_t parts, std::size_t part) {
  return {size * part / parts, size * (part + 1) / parts};
}

class Workers {
 public:
  /// Fewer items than this are not worth a task of their own.
  static constexpr std::size_t grain = 4096;

  /// The calling thread alone.
  Workers() = default;

  /// Up to `threads` threads (0: the cores that the process may use) for a job on `items` items.
  Workers(unsigned threads, std::size_t items);

  [[nodiscard]] std::size_t count() const { return count_; }

  /// Into how many pieces to cut `items` items of equal cost: several for each thread, since cores
  /// differ in speed, and none so long that an interrupt would wait for it.
  [[nodiscard]] std::size_t parts(std::size_t items) const {
    const std::size_t shared = count_ == 1 ? 1 : std::min(items / grain, 8 * count_);
    return std::clamp<std::size_t>(std::max(shared, items / longest_part), 1, most_parts);
  }

  /// Calls `task(i)` for each i below `tasks`, with checkpoints between. Tasks start in order, but
  /// may end in any. An exception reaches the caller.
  template <class Task>
  void run(std::size_t tasks, const Task& task) const {
    if (at_once_ > 1 && tasks > 1) return run_shared(tasks, std::cref(task));
    for (std::size_t i = 0; i < tasks; ++i) {
      if (i > 0) checkpoint();
      task(i);
    }
  }

  /// Calls `task(range)` on pieces that cover [0, items).
  template <class Task>
  void split(std::size_t items, const Task& task) const {
    const std::size_t n = parts(items);
    run(n, [&](std::size_t part) { task(piece(items, n, part)); });
  }

  /// These workers if `items` items are worth sharing, else the calling thread alone.
  [[nodiscard]] Workers sized_for(std::size_t items) const {
    return parts(items) > 1 ? *this : Workers();
  }

 private:
  static constexpr std::size_t most_parts = 256;
  static constexpr std::size_t longest_part = 1 << 20;

  void run_shared(std::size_t tasks, const std::function<void(std::size_t)>& task) const;

  std::size_t count_ = 1, at_once_ = 1;
  /// The threads at work beside the first. Copies share it, so that nested calls keep the limit.
  std::shared_ptr<std::atomic<std::size_t>> helpers_;
};

}  // namespace taut::detail
