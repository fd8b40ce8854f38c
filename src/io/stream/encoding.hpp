// Turning text into UTF-8.
#pragma once

#include <iconv.h>

#include <optional>
#include <string>
#include <string_view>

namespace taut::detail {

class Decoder {
 public:
  /// Throws `InvalidInput` if iconv does not know the encoding.
  explicit Decoder(const std::string& encoding);
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder() { iconv_close(state_); }

  /// Moves the whole characters from the front of `bytes` to the end of `text`. Returns false if it
  /// stopped at bytes that are no character.
  bool decode(std::string_view& bytes, std::string& text);

 private:
  iconv_t state_;
};

/// UTF-16 or UTF-32, by a byte-order mark or by the zero bytes of ASCII letters.
std::optional<std::string> detect_wide_encoding(std::string_view start);

bool is_utf8(std::string_view text);

/// `text` if it is UTF-8, and else its reading as Windows-1252.
std::string to_utf8(std::string_view text);

}  // namespace taut::detail
