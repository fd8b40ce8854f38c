// Numbers in the values of options.
#pragma once

#include <cmath>
#include <optional>
#include <string_view>

#include <fast_float/fast_float.h>

namespace taut::cli {

/// The finite number that `text` starts with; `text` keeps the rest.
inline std::optional<double> take_number(std::string_view& text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
  text.remove_prefix(end - text.data());
  return error == std::errc() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// The finite number that is all of `text`.
inline std::optional<double> as_number(std::string_view text) {
  const std::optional<double> value = take_number(text);
  return text.empty() ? value : std::nullopt;
}

}  // namespace taut::cli
