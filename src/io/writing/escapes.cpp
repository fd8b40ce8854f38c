#include "io/writing/escapes.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "io/stream/encoding.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {

std::string on_one_line(std::string_view name) {
  std::string text = to_utf8(name);
  std::replace_if(
      text.begin(), text.end(), [](char c) { return is_control(c) || c == '\\'; }, '_');
  return text.empty() ? "(none)" : text;
}

std::string as_json_string(std::string_view name) {
  std::string text = "\"";
  for (const char c : to_utf8(name)) {
    // Markup is escaped too, for JSON that ends up inside a web page.
    if (is_control(c) || c == '<' || c == '>' || c == '&') {
      text += fmt::format("\\u{:04x}", c);
    } else {
      text.append(c == '"' || c == '\\' ? 1 : 0, '\\').push_back(c);
    }
  }
  return text + '"';
}

std::string as_csv_field(std::string_view name) {
  std::string text = to_utf8(name);
  // A spreadsheet would run such a field as a formula; an apostrophe marks it as text.
  if (std::string_view(trim(text)).find_first_of("=+-@\r\n") == 0 && !parse_number(text))
    text.insert(0, 1, '\'');
  if (text.find_first_of(",;\"\t\r\n#/") == std::string::npos) return text;
  return quoted_field(text);
}

std::string as_xml_text(std::string_view name) {
  std::string text;
  for (const char c : to_utf8(name)) {
    if (std::string_view("<>&\"'").find(c) != std::string_view::npos) {
      text += fmt::format("&#{};", static_cast<int>(c));
    } else {
      text += is_control(c) ? ' ' : c;
    }
    // XML forbids these two even as references.
    if (text.ends_with("\uFFFE") || text.ends_with("\uFFFF")) text.back() = '\xBD';
  }
  return text;
}

}  // namespace taut::detail
