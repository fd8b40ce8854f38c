#include "io/stream/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "io/stream/encoding.hpp"

namespace taut::detail {

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string_view take_word(std::string_view& text) {
  const auto* begin = std::find_if_not(text.begin(), text.end(), is_blank);
  const auto* end = std::find_if(begin, text.end(), is_blank);
  text = {end, text.end()};
  return {begin, end};
}

std::vector<std::string_view> words(std::string_view text) {
  std::vector<std::string_view> all;
  for (auto word = take_word(text); !word.empty(); word = take_word(text)) all.push_back(word);
  return all;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line(text.begin(), std::find_if(text.begin(), text.end(), is_line_end));
  text.remove_prefix(line.size());
  text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
  return line;
}

std::string quote(std::string_view raw) {
  const std::string decoded = to_utf8(raw);
  const std::string_view text = decoded;
  std::size_t size = std::min<std::size_t>(text.size(), 60);
  while (size < text.size() && size > 0 && (text[size] & 0xC0) == 0x80) --size;  // inside a letter
  std::string quoted = "\"";
  for (const char c : text.substr(0, size)) {
    quoted += is_control(c) ? '?' : c;
  }
  return quoted + (size < text.size() ? "...\"" : "\"");
}

std::optional<double> parse_number(std::string_view text, char decimal_mark) {
  double value = 0;
  const char* const end = text.data() + text.size();
  if (text.empty() || scan_number(text.data(), end, decimal_mark, value) != end)
    return std::nullopt;
  return value;
}

std::optional<double> parse_written_number(std::string_view text, char decimal_mark) {
  if (const std::optional<double> value = parse_number(text, decimal_mark)) return value;
  if (text.size() > 400) return std::nullopt;
  std::string plain = to_utf8(text);
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> spellings{
      {{"\u2212", "-"}, {"\u00A0", " "}, {"\u202F", " "}, {"\u2009", " "}, {"\u2019", "'"}}};
  for (const auto& [fancy, simple] : spellings) {
    for (std::size_t at = 0; (at = plain.find(fancy)) != std::string::npos;)
      plain.replace(at, fancy.size(), simple);
  }
  plain = std::string(trim(plain));

  const std::size_t first = plain.find_first_not_of("+-");
  const std::size_t gap = plain.find_first_not_of("0123456789", first);
  const char other_mark = decimal_mark == '.' ? ',' : '.';
  if (gap < plain.size() && gap > first && gap - first <= 3 && plain[first] != '0' &&
      (plain[gap] == ' ' || plain[gap] == '\'' || plain[gap] == other_mark)) {
    const char separator = plain[gap];
    std::size_t end = gap;
    for (; end < plain.size() && plain[end] == separator; end += 3) {
      plain.erase(end, 1);
      if (std::min(plain.find_first_not_of("0123456789", end), plain.size()) != end + 3)
        return std::nullopt;
    }
    if (separator == other_mark && end == gap + 3 && end == plain.size()) return std::nullopt;
  }
  return parse_number(plain, decimal_mark);
}

std::optional<std::uint64_t> parse_count(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace taut::detail
