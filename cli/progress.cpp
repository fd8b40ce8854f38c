#include "progress.hpp"

#include <cstdio>
#include <utility>

#include <fmt/format.h>

#include "system/system.hpp"

namespace taut::cli {

using namespace std::chrono_literals;

StatusLine::StatusLine() : next_(std::chrono::steady_clock::now() + 1s) {}

bool StatusLine::is_due() {
  const auto now = std::chrono::steady_clock::now();
  if (now < next_) return false;
  next_ = now + 200ms;
  return has_terminal();
}

void StatusLine::show(std::string_view text) {
  is_shown_ = true;
  fmt::print(stderr, "\r\x1B[Ktaut: {}", text);
}

void StatusLine::clear() {
  if (std::exchange(is_shown_, false)) std::fputs("\r\x1B[K", stderr);
}

Progress::Progress(std::string_view what)
    : scope_([this, what] {
        if (line_.is_due() && scope_.progress() > 0)
          line_.show(fmt::format("{} {}", scope_.progress(), what));
        return false;
      }) {}

}  // namespace taut::cli
