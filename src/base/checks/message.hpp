// The text of errors. The geometry links no formatting library.
#pragma once

#include <concepts>
#include <span>
#include <string>
#include <string_view>

#include "taut/point.hpp"

namespace taut::detail {

/// The fewest digits that give the same double, in every locale.
std::string as_text(double value);
std::string as_text(const Point2& point);
std::string as_text(const Point3& point);
std::string as_text(std::span<const double> point);
inline std::string as_text(std::string_view text) { return std::string(text); }
std::string as_text(std::integral auto number) { return std::to_string(number); }

/// The parts, one after another.
template <class... Parts>
std::string message(const Parts&... parts) {
  return (... + as_text(parts));
}

}  // namespace taut::detail
