#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "taut/changing_hull.hpp"

namespace taut {

enum class WindowStructure {
  /// A `WindowHull`: any points.
  general,
  /// A `DequeHull`: x may not decrease.
  deque,
  /// A `PathHull`: no segment may meet another in the same window, which is checked.
  path,
};

struct WindowOptions {
  /// The most points to hold.
  std::optional<std::size_t> size = {};
  /// Hold the points whose time is less than this before the latest.
  std::optional<double> span = {};
  WindowStructure structure = WindowStructure::general;
};

/// The hull of the latest points of a stream. Ids count the points pushed.
class SlidingWindow {
 public:
  /// Throws `InvalidInput` unless there is a positive size, a positive span, or both.
  explicit SlidingWindow(const WindowOptions& options);
  SlidingWindow(SlidingWindow&&) noexcept;
  SlidingWindow& operator=(SlidingWindow&&) noexcept;
  ~SlidingWindow();

  /// Adds a point and drops those that it pushes out. Its time is its x unless given; under a span
  /// it may not decrease. A point that is refused throws `InvalidInput` and changes nothing.
  /// Once a push has run out of memory halfway, all later ones throw.
  void push(Point2 point, std::optional<double> time = {});

  [[nodiscard]] const ChangingHull& hull() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace taut
