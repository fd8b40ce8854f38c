#include "base/checks/message.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace taut::detail {

std::string as_text(double value) {
  const bool is_plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e16);
  const auto format = is_plain ? std::chars_format::fixed : std::chars_format::scientific;
  std::array<char, 32> text;
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, format).ptr};
}

std::string as_text(const Point2& point) { return message("(", point.x, ", ", point.y, ")"); }

std::string as_text(const Point3& point) {
  return message("(", point.x, ", ", point.y, ", ", point.z, ")");
}

std::string as_text(std::span<const double> point) {
  std::string text;
  for (const double value : point) text += message(text.empty() ? "" : ", ", value);
  return message("(", text, ")");
}

}  // namespace taut::detail
