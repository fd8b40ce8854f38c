// Dates and times, as seconds since 1970 began.
#pragma once

#include <optional>
#include <string_view>

#include "taut/reader.hpp"

namespace taut::detail {

/// ISO 8601 calendar dates; the same with slashes; 31.12.2024; dates with an English month; and, in
/// a given `order`, 31/12/2024 and 12/31/2024. A time may follow, with AM or PM and a zone. Without
/// a zone it is taken as UTC.
std::optional<double> parse_date(std::string_view text, DateOrder order);

/// A date in at least one order.
inline bool looks_like_date(std::string_view text) {
  return parse_date(text, DateOrder::day_first) || parse_date(text, DateOrder::month_first);
}

}  // namespace taut::detail
