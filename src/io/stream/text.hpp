// Words and numbers in text, the same for every format and every locale.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fast_float/fast_float.h>

namespace taut::detail {

inline bool is_blank(char c) { return c == ' ' || c == '\t'; }
inline bool is_line_end(char c) { return c == '\n' || c == '\r'; }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c | ' ') >= 'a' && (c | ' ') <= 'z'; }
inline bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7F'; }

inline constexpr std::string_view digits = "0123456789";
inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

std::string_view trim(std::string_view text);

/// From the first character that is not one of `passed`.
inline std::string_view skip_any(std::string_view text, std::string_view passed = " \t\r\n") {
  return text.substr(std::min(text.find_first_not_of(passed), text.size()));
}

/// ASCII letters only.
std::string lower_case(std::string_view text);

/// Removes the first blank-separated word from `text` and returns it; empty if there is none.
std::string_view take_word(std::string_view& text);
std::vector<std::string_view> words(std::string_view text);

/// Whether it is among the words of `list`.
bool is_one_of(std::string_view word, std::string_view list);

/// Removes the first line and its ending (LF, CRLF or CR) from `text`, and returns the line.
std::string_view take_line(std::string_view& text);

/// In double quotes for a message: shortened, and with control characters made harmless.
std::string quote(std::string_view raw);

/// As a quoted field of RFC 4180, with its own quotes doubled.
std::string quoted_field(std::string_view text);

/// Reads the nearest double from the start of the text. Returns where the number ends, or
/// `begin` if there is none. The value may be NaN or infinite.
inline const char* scan_number(const char* begin, const char* end, char decimal_mark,
                               double& value) {
  const bool plus = end - begin > 1 && *begin == '+' && begin[1] != '-';
  const auto result = fast_float::from_chars_advanced(
      begin + (plus ? 1 : 0), end, value,
      fast_float::parse_options(fast_float::chars_format::general, decimal_mark));
  return result.ec == std::errc::invalid_argument ? begin : result.ptr;
}

/// The number that is the whole of `text`. It may be NaN or infinite.
std::optional<double> parse_number(std::string_view text, char decimal_mark = '.');

/// The unsigned integer that is the whole of `text`.
std::optional<std::uint64_t> parse_count(std::string_view text);

}  // namespace taut::detail
