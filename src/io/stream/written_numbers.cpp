#include "io/stream/written_numbers.hpp"

#include <array>
#include <utility>

#include "io/stream/encoding.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

constexpr char degree_sign = '\x01';

/// With one byte for each mark that has several spellings.
std::string plainly_spelled(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, char>, 14> spellings{{{"\u2212", '-'},
                                                                         {"\u00A0", ' '},
                                                                         {"\u202F", ' '},
                                                                         {"\u2009", ' '},
                                                                         {"\u2019", '\''},
                                                                         {"\u2032", '\''},
                                                                         {"\u201D", '"'},
                                                                         {"\u2033", '"'},
                                                                         {"''", '"'},
                                                                         {"\"\"", '"'},
                                                                         {"\u00B0", degree_sign},
                                                                         {"\u00BA", degree_sign},
                                                                         {"\u02DA", degree_sign},
                                                                         {"deg", degree_sign}}};
  std::string plain = to_utf8(text);
  const auto may_start_one = [](char c) {
    return (c & 0x80) != 0 || c == '\'' || c == '"' || c == 'd';
  };
  if (std::none_of(plain.begin(), plain.end(), may_start_one)) return std::string(trim(plain));
  for (const auto& [fancy, simple] : spellings) {
    for (std::size_t at = 0; (at = plain.find(fancy)) != std::string::npos;)
      plain.replace(at, fancy.size(), 1, simple);
  }
  return std::string(trim(plain));
}

bool may_be_written_number(std::string_view text) {
  return text.size() <= 400 && std::any_of(text.begin(), text.end(), is_digit);
}

/// As in 40d26'46s, where one unit is a letter and the next is not.
bool may_be_seconds_or_south(std::string_view text) {
  return text.size() > 1 && text.ends_with('s') && is_digit(text.end()[-2]) &&
         text.find('d') != std::string_view::npos && text.find('\'') != std::string_view::npos;
}

/// Removes a hemisphere's letter from either end.
Hemisphere take_hemisphere(std::string_view& text) {
  Hemisphere found = parse_hemisphere(text.substr(0, 1));
  if (found.bearing != Compass::none) {
    text = trim(text.substr(1));
  } else if (!text.ends_with('s') || text.find('m') == std::string_view::npos) {  // else seconds
    found = parse_hemisphere(text.substr(text.size() - 1));
    if (found.bearing != Compass::none) text = trim(text.substr(0, text.size() - 1));
  }
  return found;
}

/// Degrees, minutes and seconds without a sign. Only the last may have a fraction.
std::optional<double> parse_sexagesimal(std::string_view text, char decimal_mark) {
  constexpr std::array<std::string_view, 3> marks{"\x01:-d", "':-m", "\"s"};
  double sum = 0;
  double unit = 1;
  for (std::size_t part = 0; part < marks.size(); ++part, sum *= 60, unit *= 60) {
    const std::string_view number =
        text.substr(0, text.find_first_not_of(std::string(digits) + decimal_mark));
    const std::optional<double> value = parse_number(number, decimal_mark);
    if (!value || (part > 0 && *value > 60)) break;
    sum += *value;
    text = skip_any(text.substr(number.size()));
    if (text == ":" || text == "-") break;
    if (text.find_first_of(marks[part]) == 0) text = skip_any(text.substr(1));
    if (text.empty()) return sum / unit;
    if (!parse_count(number)) break;
  }
  return std::nullopt;
}

}  // namespace

std::optional<double> parse_written_number(std::string_view text, char decimal_mark,
                                           LoneGroup lone_group) {
  if (const std::optional<double> value = parse_number(text, decimal_mark)) return value;
  if (!may_be_written_number(text) || is_letter(text[0])) return std::nullopt;
  std::string plain = plainly_spelled(text);
  const std::size_t first = plain.find_first_not_of("+-");
  const std::size_t gap = plain.find_first_not_of(digits, first);
  if (gap < plain.size() && gap > first && gap - first <= 3 && plain[first] != '0' &&
      (plain[gap] == ' ' || plain[gap] == '\'' || plain[gap] == other_mark(decimal_mark))) {
    const char separator = plain[gap];
    std::size_t end = gap;
    for (; end < plain.size() && plain[end] == separator; end += 3) {
      plain.erase(end, 1);
      if (std::min(plain.find_first_not_of(digits, end), plain.size()) != end + 3)
        return std::nullopt;
    }
    const bool is_lone =
        separator == other_mark(decimal_mark) && end == gap + 3 && end == plain.size();
    if (is_lone && lone_group == LoneGroup::refused) return std::nullopt;
  }
  return parse_number(plain, decimal_mark);
}

Hemisphere parse_hemisphere(std::string_view text) {
  constexpr std::array<std::string_view, 4> names{"north", "south", "east", "west"};
  for (std::size_t i = 0; i < names.size() && !text.empty(); ++i) {
    if ((text[0] | ' ') == names[i][0] && (text.size() == 1 || lower_case(text) == names[i]))
      return {i < 2 ? Compass::north_south : Compass::east_west, i % 2 == 1};
  }
  return {};
}

std::optional<Angle> parse_angle(std::string_view text, char decimal_mark) {
  if (!may_be_written_number(text)) return std::nullopt;
  const std::string plain = plainly_spelled(text);
  if (may_be_seconds_or_south(plain)) return std::nullopt;
  std::string_view rest = plain;
  const Hemisphere hemisphere = take_hemisphere(rest);
  const bool has_bearing = hemisphere.bearing != Compass::none;
  const bool has_minus = rest.starts_with('-');
  if (has_minus || rest.starts_with('+')) rest.remove_prefix(1);
  if (has_minus && has_bearing && !hemisphere.is_negative) return std::nullopt;
  const std::optional<double> size = parse_sexagesimal(rest, decimal_mark);
  if (!size || *size > (hemisphere.bearing == Compass::north_south ? 90 : 360)) return std::nullopt;
  return Angle{has_minus || hemisphere.is_negative ? -*size : *size, hemisphere.bearing,
               has_bearing || rest.find(degree_sign) != std::string_view::npos};
}

}  // namespace taut::detail
