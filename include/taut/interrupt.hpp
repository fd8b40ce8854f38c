#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <thread>

namespace taut {

class InterruptScope;

namespace detail {
void check(InterruptScope& scope);
void report_progress(std::size_t done);
}  // namespace detail

/// A call was ended by an `InterruptScope`. It has changed nothing.
class Interrupted : public std::runtime_error {
 public:
  Interrupted() : std::runtime_error("the computation was interrupted") {}
};

/// While one lives, the long calls made on its thread ask `should_stop` many times a second, always
/// on that thread. Once it says yes they throw `Interrupted`. Scopes may nest; the innermost
/// counts.
class InterruptScope {
 public:
  explicit InterruptScope(std::function<bool()> should_stop);
  InterruptScope(const InterruptScope&) = delete;
  InterruptScope& operator=(const InterruptScope&) = delete;
  ~InterruptScope();

  /// For `should_stop` to show: how many facets a `HullN` has so far, or how many points
  /// `extreme_points` or `in_hull` has settled.
  [[nodiscard]] std::size_t progress() const { return progress_; }

 private:
  friend void detail::check(InterruptScope& scope);
  friend void detail::report_progress(std::size_t done);

  std::function<bool()> should_stop_;
  std::thread::id owner_;
  std::atomic<bool> has_stopped_ = false;
  std::atomic<std::size_t> progress_ = 0;
  InterruptScope* outer_;
};

}  // namespace taut
