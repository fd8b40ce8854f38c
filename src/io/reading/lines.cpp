#include "io/reading/lines.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "io/stream/text.hpp"

namespace taut::detail {

void fail_long_line(const Reading& reading, Place place) {
  reading.fail(place, fmt::format("the line is longer than {} MB; check for an unclosed quote, or "
                                  "name the right format with --from",
                                  longest_line >> 20));
}

std::optional<std::string_view> Lines::next() {
  Input& input = reading_.input;
  std::size_t size = 0;
  do {
    const std::string_view text = input.window();
    size = std::find_if(text.begin() + size, text.end(), is_line_end) - text.begin();
    if (size > longest_line) fail_long_line(reading_, Place::line(number_ + 1));
  } while (size == input.window().size() && input.fill());
  if (input.window().empty()) return std::nullopt;

  // A CR may have its LF in the next read.
  std::string_view rest =
      input.window().substr(size) == "\r" ? input.peek(size + 2) : input.window();
  const std::string_view line = take_line(rest);
  input.consume(input.window().size() - rest.size());
  ++number_;
  return line.substr(0, line.find(comment_));
}

const std::vector<std::string_view>& Lines::next_words() {
  words_.clear();
  while (words_.empty()) {
    std::optional<std::string_view> line = next();
    if (!line) break;
    for (auto word = take_word(*line); !word.empty(); word = take_word(*line)) {
      words_.push_back(word);
    }
  }
  return words_;
}

const std::vector<std::string_view>& Lines::expect_words(std::string_view expected) {
  if (next_words().empty()) reading_.fail_truncated(place(), expected);
  return words_;
}

}  // namespace taut::detail
