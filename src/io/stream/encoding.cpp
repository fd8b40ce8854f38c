#include "io/stream/encoding.hpp"

#include <algorithm>

#include <simdjson.h>

#include "io/system/system.hpp"

namespace taut::detail {
namespace {

bool is_ascii(char c) { return (c & 0x80) == 0; }

}  // namespace

std::optional<std::string> detect_wide_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  const std::size_t units = std::min<std::size_t>(start.size() / 2, 64);
  for (const std::size_t low : {0, 1}) {
    std::size_t letters = 0;
    for (std::size_t i = 0; i < units; ++i) {
      letters +=
          start[2 * i + low] >= '\t' && is_ascii(start[2 * i + low]) && start[2 * i + 1 - low] == 0
              ? 1
              : 0;
    }
    if (units >= 3 && 4 * letters > 3 * units) return low == 0 ? "UTF-16LE" : "UTF-16BE";
  }
  return std::nullopt;
}

bool is_utf8(std::string_view text) {
  return std::all_of(text.begin(), text.end(), is_ascii) || simdjson::validate_utf8(text);
}

std::string to_utf8(std::string_view text) {
  if (is_utf8(text)) return std::string(text);
  std::string decoded;
  Decoder decoder("WINDOWS-1252");
  for (Pace pace; !decoder.decode(text, decoded); pace.step()) {
    // The five bytes that it leaves undefined keep their numbers, so that different names stay so.
    decoded += {'\xC2', text[0]};
    text.remove_prefix(1);
  }
  return decoded;
}

}  // namespace taut::detail
