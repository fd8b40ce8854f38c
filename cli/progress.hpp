// How far a long run has come, on one line of the terminal.
#pragma once

#include <chrono>
#include <string_view>

#include "taut/interrupt.hpp"

namespace taut::cli {

/// Shows nothing in its first second, or if standard error is no terminal.
class StatusLine {
 public:
  StatusLine();
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;
  ~StatusLine() { clear(); }

  /// Whether it is time for new text.
  [[nodiscard]] bool is_due();
  void show(std::string_view text);
  void clear();

 private:
  std::chrono::steady_clock::time_point next_;
  bool is_shown_ = false;
};

/// While it lives, the library's calls show their count of `what`. It never stops one: Ctrl-C ends
/// the process by itself.
class Progress {
 public:
  explicit Progress(std::string_view what);

 private:
  StatusLine line_;
  InterruptScope scope_;
};

}  // namespace taut::cli
