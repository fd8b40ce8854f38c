// Turning text into UTF-8.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace taut::detail {

/// UTF-16 or UTF-32, by a byte-order mark or by the zero bytes of ASCII letters.
std::optional<std::string> detect_wide_encoding(std::string_view start);

bool is_utf8(std::string_view text);

/// `text` if it is UTF-8, and else its reading as Windows-1252.
std::string to_utf8(std::string_view text);

}  // namespace taut::detail
