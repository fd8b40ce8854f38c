// Dates and times, as seconds since 1970 began.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "taut/reader.hpp"

namespace taut::detail {

/// ISO 8601 calendar dates; the same with slashes; 31.12.2024; dates with an English month; and, in
/// a given `order`, 31/12/2024 and 12/31/24. A time may follow, with colons or points, AM or PM and
/// a zone. Without a zone it is taken as UTC.
std::optional<double> parse_date(std::string_view text, DateOrder order);

/// 20241231, perhaps with the hour, minute and second run on.
std::optional<double> parse_compact_date(std::string_view text);

/// From a spreadsheet's count of days, in the system of 1900, to the nearest millisecond.
double from_serial_date(double days);

/// Whether a time is where serial days, years, compact dates or milliseconds since 1970 lie.
inline bool may_not_be_seconds(double time) {
  const auto is_within = [&](double low, double high) { return time >= low && time < high; };
  return is_within(1800, 2200) || is_within(1e4, 1e6) || is_within(1.8e7, 2.2e7) || time >= 1e11;
}

/// In ISO 8601, to the millisecond; at midnight, just the day.
std::string format_date(double seconds);

/// A date in at least one order.
inline bool looks_like_date(std::string_view text) {
  return parse_date(text, DateOrder::day_first) || parse_date(text, DateOrder::month_first) ||
         parse_date(text, DateOrder::year_first);
}

}  // namespace taut::detail
