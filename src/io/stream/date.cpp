#include "io/stream/date.hpp"

#include <array>
#include <chrono>

#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// Reads a date from the front of its text. After a step fails, `is_fine` stays false.
class DateScanner {
 public:
  explicit DateScanner(std::string_view text) : lower_(lower_case(text)), rest_(lower_) {}

  std::optional<double> read(DateOrder order) {
    const std::chrono::year_month_day day = read_day(order);
    if (!is_fine_ || !day.ok()) return std::nullopt;
    double seconds =
        86400.0 * static_cast<double>(std::chrono::sys_days(day).time_since_epoch().count());
    double fraction = 0;
    if (!rest_.empty()) {
      is_fine_ = skip("t") || skip(", ") || skip(" ");
      seconds += read_time(fraction);
      seconds -= read_zone();
    }
    return is_fine_ && rest_.empty() ? std::optional(seconds + fraction) : std::nullopt;
  }

 private:
  bool skip(std::string_view word) {
    const bool is_there = rest_.starts_with(word);
    if (is_there) rest_.remove_prefix(word.size());
    return is_there;
  }

  [[nodiscard]] std::size_t digits_ahead() const {
    return std::min(rest_.find_first_not_of("0123456789"), rest_.size());
  }

  unsigned number(std::size_t fewest, std::size_t most, unsigned highest = 9999) {
    const std::size_t size = std::min(digits_ahead(), most);
    const auto value = static_cast<unsigned>(parse_count(rest_.substr(0, size)).value_or(0));
    rest_.remove_prefix(size);
    is_fine_ &= size >= fewest && value <= highest;
    return value;
  }

  /// From 1, or 0 if none is ahead.
  unsigned month_name() {
    constexpr std::array<std::string_view, 12> names{
        "january", "february", "march",     "april",   "may",      "june",
        "july",    "august",   "september", "october", "november", "december"};
    for (unsigned i = 0; i < names.size(); ++i) {
      if (skip(names[i]) || (i == 8 && skip("sept")) || skip(names[i].substr(0, 3))) return i + 1;
    }
    return 0;
  }

  std::chrono::year_month_day read_day(DateOrder order) {
    const auto date = [](unsigned y, unsigned m, unsigned d) {
      return std::chrono::year(static_cast<int>(y)) / std::chrono::month(m) / std::chrono::day(d);
    };
    if (const unsigned month = month_name()) {  // Dec 31, 2024
      is_fine_ = skip(" ");
      const unsigned day = number(1, 2);
      is_fine_ &= skip(", ") || skip(" ");
      return date(number(4, 4), month, day);
    }
    const std::size_t digits = digits_ahead();
    const unsigned first = number(1, 4);
    if (digits == 8 && rest_.substr(4).starts_with('t')) {  // 20241231T2359
      const unsigned month = number(2, 2);
      return date(first, month, number(2, 2));
    }
    const std::string_view mark = rest_.substr(0, 1);
    is_fine_ &= !mark.empty() && std::string_view("-/. ").find(mark) != std::string_view::npos &&
                skip(mark);
    const unsigned named = month_name();
    const unsigned second = named != 0 ? named : number(digits == 4 && mark == "-" ? 2 : 1, 2);
    if (digits == 4 && mark == "-" && rest_.empty()) return date(first, second, 1);
    is_fine_ &= skip(mark) && (mark != " " || named != 0);
    if (digits == 4) return date(first, second, number(1, 2));
    if (named != 0 || (mark == "." && order == DateOrder::detect)) order = DateOrder::day_first;
    is_fine_ &= digits <= 2 && order != DateOrder::detect;
    const unsigned year = number(4, 4);
    return order == DateOrder::day_first ? date(year, second, first) : date(year, first, second);
  }

  double read_time(double& fraction) {
    unsigned hour = number(1, 2, 24);
    const auto next_part = [&](unsigned highest) {
      return skip(":") || digits_ahead() > 0 ? number(2, 2, highest) : 0;
    };
    const unsigned minute = next_part(59);
    const unsigned second = next_part(60);
    if (skip(".") || skip(",")) {
      is_fine_ &= digits_ahead() > 0;
      fraction =
          parse_number(std::string("0.").append(rest_.substr(0, digits_ahead()))).value_or(0);
      rest_.remove_prefix(digits_ahead());
    }
    skip(" ");
    if (const bool is_late = skip("pm"); is_late || skip("am")) {
      is_fine_ &= hour >= 1 && hour <= 12;
      hour = hour % 12 + (is_late ? 12 : 0);
      skip(" ");
    }
    is_fine_ &= hour < 24 || minute + second == 0;
    return 3600 * hour + 60 * minute + second;
  }

  /// Seconds ahead of UTC.
  double read_zone() {
    if (skip("z")) return 0;
    if (!skip("utc")) skip("gmt");
    const double sign = skip("+") ? 1 : skip("-") ? -1 : 0;
    if (sign == 0) return 0;
    const unsigned hours = number(2, 2, 23);
    return sign * (3600 * hours + (skip(":") || digits_ahead() > 0 ? 60 * number(2, 2, 59) : 0));
  }

  std::string lower_;
  std::string_view rest_;
  bool is_fine_ = true;
};

}  // namespace

std::optional<double> parse_date(std::string_view text, DateOrder order) {
  if (text.size() < 7 || text.size() > 64) return std::nullopt;
  return DateScanner(text).read(order);
}

}  // namespace taut::detail
