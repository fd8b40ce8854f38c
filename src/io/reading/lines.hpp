#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "io/reading/clean_rows.hpp"

namespace taut::detail {

/// Reads text line by line, with any of the three line endings.
class Lines {
 public:
  /// `comment` starts a comment that runs to the end of its line; '\n' means there are none.
  explicit Lines(Reading& reading, char comment = '\n') : reading_(reading), comment_(comment) {}

  /// The next line, or none at the end. Valid until the next call.
  std::optional<std::string_view> next();

  /// The words of the next line that has any; none at the end.
  const std::vector<std::string_view>& next_words();

  /// The same, but the end of the input is an error.
  const std::vector<std::string_view>& expect_words(std::string_view expected);

  /// Lets `rows` take up to `most` lines, and says how many it did.
  std::uint64_t pass(CleanRows& rows, std::uint64_t most = UINT64_MAX) {
    const std::uint64_t taken = rows.read(most);
    number_ += taken;
    return taken;
  }

  /// Of the line last returned.
  [[nodiscard]] Place place() const { return Place::line(std::max<std::uint64_t>(number_, 1)); }

 private:
  Reading& reading_;
  char comment_;
  std::uint64_t number_ = 0;
  std::vector<std::string_view> words_;
};

[[noreturn]] void fail_long_line(const Reading& reading, Place place);

}  // namespace taut::detail
