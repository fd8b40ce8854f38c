#include "taut/sliding_window.hpp"

#include <variant>

#include "base/checks/arguments.hpp"
#include "base/checks/message.hpp"
#include "base/threads/checkpoint.hpp"
#include "dynamic/paths/path_guard.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;

struct SlidingWindow::State {
  WindowOptions options;
  std::variant<WindowHull, DequeHull, PathHull> hull;
  std::int64_t pushed = 0;
  double last_x = 0;
  /// Of the points held, under a span.
  std::deque<double> times;
  PathGuard guard;
  /// While a push is half done, and so for good if it runs out of memory.
  bool is_torn = false;

  /// How many of the `held` points a new one at `time` pushes out.
  [[nodiscard]] std::size_t expiring(std::size_t held, double time) const {
    std::size_t count = options.size && held >= *options.size ? held + 1 - *options.size : 0;
    if (!options.span) return count;
    if (!is_finite(time)) throw InvalidInput(message("the time is ", time, "; give a finite one"));
    if (held > 0 && time < times.back()) {
      throw InvalidInput(message("the time goes back from ", times.back(), " to ", time,
                                 ", which a span cannot follow; sort the points by time"));
    }
    while (count < held && time - times[count] >= *options.span) ++count;
    return count;
  }

  void check_structure(const Point2& point, std::int64_t first) {
    if (options.structure == WindowStructure::deque && pushed > 0 && point.x < last_x) {
      throw InvalidInput(
          message("x goes back from ", last_x, " to ", point.x,
                  ", so the points are not monotone; sort them, or use the general structure"));
    }
    if (options.structure != WindowStructure::path) return;
    if (const std::optional<std::int64_t> start = guard.obstacle(point, first)) {
      throw InvalidInput(message("the path is not simple: the step to ", point,
                                 " meets the step from point ", *start, " to ", *start + 1,
                                 "; use the general structure"));
    }
  }
};

SlidingWindow::SlidingWindow(const WindowOptions& options) : state_(std::make_unique<State>()) {
  const FloatMode mode;
  if ((!options.size && !options.span) || options.size == 0U || !(options.span.value_or(1) > 0)) {
    throw InvalidInput("a window needs a size or a span, above zero");
  }
  state_->options = options;
  if (options.structure == WindowStructure::deque) state_->hull = DequeHull();
  if (options.structure == WindowStructure::path) state_->hull = PathHull();
}

SlidingWindow::SlidingWindow(SlidingWindow&&) noexcept = default;
SlidingWindow& SlidingWindow::operator=(SlidingWindow&&) noexcept = default;
SlidingWindow::~SlidingWindow() = default;

void SlidingWindow::push(Point2 point, std::optional<double> time) {
  const FloatMode mode;
  checkpoint();
  State& state = *state_;
  if (state.is_torn)
    throw std::runtime_error("an earlier push ran out of memory; start a new window");
  require_finite(point, "the point");
  const std::size_t held = hull().size();
  const std::size_t expiring = state.expiring(held, time.value_or(point.x));
  const std::int64_t first = state.pushed - static_cast<std::int64_t>(held - expiring);
  state.check_structure(point, first);

  state.is_torn = true;
  std::visit(
      [&](auto& own) {
        for (std::size_t i = 0; i < expiring; ++i) {
          own.pop_front();
          if (state.options.span) state.times.pop_front();
        }
        own.push_back(point);
      },
      state.hull);
  if (state.options.span) state.times.push_back(time.value_or(point.x));
  if (state.options.structure == WindowStructure::path) state.guard.push(point, first);
  state.last_x = point.x;
  ++state.pushed;
  state.is_torn = false;
}

const ChangingHull& SlidingWindow::hull() const {
  return std::visit([](const ChangingHull& own) -> const ChangingHull& { return own; },
                    state_->hull);
}

}  // namespace taut
