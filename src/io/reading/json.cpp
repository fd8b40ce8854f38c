#include "io/reading/json.hpp"

#include <fmt/format.h>

#include "io/stream/document.hpp"

namespace taut::detail {
namespace {

constexpr std::string_view between_documents = " \t\r\n\x1E\xEF\xBB\xBF";

/// Where the string that opens at `at` ends.
std::size_t end_of_string(std::string_view text, std::size_t at) {
  for (++at; at < text.size() && text[at] != '"';) at += text[at] == '\\' ? 2 : 1;
  return std::min(at + 1, text.size());
}

/// Up to the bracket that closes the first.
std::string_view first_value(std::string_view text) {
  std::size_t at = 0;
  Pace pace;
  for (std::ptrdiff_t depth = 0; at < text.size() && (at == 0 || depth > 0); pace.step()) {
    const char c = text[at];
    depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
    at = c == '"' ? end_of_string(text, at) : at + 1;
  }
  return text.substr(0, at);
}

std::string with_odd_numbers_quoted(std::string_view text) {
  std::string mended;
  Pace pace;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end, pace.step()) {
    end = text[at] == '"'
              ? end_of_string(text, at)
              : std::clamp(text.find_first_of("{}[],:\" \t\r\n", at), at + 1, text.size());
    const std::string_view token = text.substr(at, end - at);
    const double size = std::abs(parse_number(token).value_or(0));
    const bool is_odd = !(size < HUGE_VAL) ||
                        (size >= 0x1p63 && token.find_first_of(".eE") == std::string_view::npos);
    mended.append(is_odd ? 1 : 0, '"').append(token).append(is_odd ? 1 : 0, '"');
  }
  return mended;
}

}  // namespace

/// The parser reads past the end of a text. Its own padded string is empty when memory runs out.
struct JsonDocuments::Parsed {
  std::string text, mended;
  simdjson::dom::parser parser;
  simdjson::simdjson_result<Json> root;
};

JsonDocuments::JsonDocuments(const Reading& reading, std::string_view text)
    : reading_(reading), parsed_(std::make_shared<Parsed>()) {
  const std::string decoded = is_utf8(text) ? "" : to_utf8(text);
  if (!decoded.empty()) text = decoded;
  parsed_->text = padded_copy(text, simdjson::SIMDJSON_PADDING);
  rest_ = {parsed_->text.data(), text.size()};
}

simdjson::error_code JsonDocuments::parse(std::string_view text) {
  parse_interruptibly(text.size(), [own = parsed_, text] {
    own->root = own->parser.parse(text.data(), text.size(), false);
  });
  if (parsed_->root.error() == simdjson::MEMALLOC) throw std::bad_alloc();
  return parsed_->root.error();
}

std::optional<Json> JsonDocuments::next() {
  rest_ = skip_any(rest_, between_documents);
  if (rest_.empty()) return std::nullopt;
  std::string_view text = rest_.substr(0, may_be_line_ ? rest_.find('\n') : 0);
  may_be_line_ = may_be_line_ && parse(text) == simdjson::SUCCESS;
  if (!may_be_line_ &&
      !(std::exchange(may_be_last_, false) && parse(text = rest_) == simdjson::SUCCESS)) {
    simdjson::error_code error = parse(text = first_value(rest_));
    if (error != simdjson::SUCCESS && error != simdjson::CAPACITY) {
      parsed_->mended = with_odd_numbers_quoted(text).append(simdjson::SIMDJSON_PADDING, ' ');
      error = parse({parsed_->mended.data(), parsed_->mended.size() - simdjson::SIMDJSON_PADDING});
    }
    if (error != simdjson::SUCCESS) fail(text, error);
  }
  rest_.remove_prefix(text.size());
  return parsed_->root.value_unsafe();
}

void JsonDocuments::fail(std::string_view text, simdjson::error_code error) const {
  if (error == simdjson::DEPTH_ERROR) reading_.fail("the JSON nests over 1024 deep; flatten it");
  if (error == simdjson::CAPACITY)
    reading_.fail("the JSON is over 4 GB; put one feature on each line");
  const std::string problem =
      fmt::format("the JSON is truncated or malformed ({}); correct it, or export it again",
                  simdjson::error_message(error));
  // The parser does not tell where in a document it stopped.
  const auto lines_before = std::count(std::as_const(parsed_->text).data(), text.data(), '\n');
  if (lines_before == 0) reading_.fail(problem);
  reading_.fail(Place::line(1 + lines_before), problem);
}

}  // namespace taut::detail
