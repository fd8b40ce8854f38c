#include "io/stream/date.hpp"

#include <array>
#include <chrono>
#include <cmath>

#include <fmt/format.h>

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
    return std::min(rest_.find_first_not_of(digits), rest_.size());
  }

  unsigned number(std::size_t fewest, std::size_t most, unsigned highest = 9999) {
    const std::size_t size = std::min(digits_ahead(), most);
    const auto value = static_cast<unsigned>(parse_count(rest_.substr(0, size)).value_or(0));
    rest_.remove_prefix(size);
    is_fine_ &= size >= fewest && value <= highest;
    return value;
  }

  /// Two digits mean 1969 to 2068, as in POSIX.
  static unsigned with_century(unsigned year) { return year + (year < 69 ? 2000 : 1900); }

  unsigned last_year() { return digits_ahead() == 2 ? with_century(number(2, 2)) : number(4, 4); }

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
      return date(last_year(), month, day);
    }
    const std::size_t size = digits_ahead();
    const unsigned first = number(1, 4);
    if (size == 8 && rest_.substr(4).starts_with('t')) {  // 20241231T2359
      const unsigned month = number(2, 2);
      return date(first, month, number(2, 2));
    }
    const std::string_view mark = rest_.substr(0, 1);
    is_fine_ &= !mark.empty() && std::string_view("-/. ").find(mark) != std::string_view::npos &&
                skip(mark);
    const unsigned named = month_name();
    const unsigned second = named != 0 ? named : number(size == 4 && mark == "-" ? 2 : 1, 2);
    if (size == 4 && mark == "-" && rest_.empty()) return date(first, second, 1);
    is_fine_ &= skip(mark) && (mark != " " || named != 0);
    if (size == 4) return date(first, second, number(1, 2));
    if (order == DateOrder::year_first) {
      is_fine_ &= size == 2;
      return date(with_century(first), second, number(1, 2));
    }
    if (named != 0 || (mark == "." && order == DateOrder::detect)) order = DateOrder::day_first;
    is_fine_ &= size <= 2 && order != DateOrder::detect;
    const unsigned year = last_year();
    return order == DateOrder::day_first ? date(year, second, first) : date(year, first, second);
  }

  double read_time(double& fraction) {
    unsigned hour = number(1, 2, 24);
    const std::string_view mark = rest_.starts_with('.') ? "." : ":";
    const auto has_part = [&] { return skip(mark) || digits_ahead() > 0; };
    const unsigned minute = has_part() ? number(2, 2, 59) : 0;
    const bool has_second = has_part();
    const unsigned second = has_second ? number(2, 2, 60) : 0;
    if (has_second && (skip(".") || skip(","))) {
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
  if (text.size() < 6 || text.size() > 64) return std::nullopt;
  return DateScanner(text).read(order);
}

std::optional<double> parse_compact_date(std::string_view text) {
  const std::size_t size = text.size();
  if (!parse_count(text) || (size != 8 && size != 12 && size != 14) ||
      !is_one_of(text.substr(0, 2), "18 19 20 21"))
    return std::nullopt;
  std::string marked(text);
  marked.insert(8, size == 8 ? "t00" : "t");
  return parse_date(marked, DateOrder::detect);
}

std::string format_date(double seconds) {
  const double days = std::floor(seconds / 86400);
  const std::chrono::year_month_day day(
      std::chrono::sys_days(std::chrono::days(static_cast<int>(days))));
  std::string text =
      fmt::format("{:04}-{:02}-{:02}", static_cast<int>(day.year()),
                  static_cast<unsigned>(day.month()), static_cast<unsigned>(day.day()));
  const auto ms = std::lround((seconds - 86400 * days) * 1000);
  if (ms != 0)
    text += fmt::format("T{:02}:{:02}:{:02}", ms / 3'600'000, ms / 60'000 % 60, ms / 1000 % 60);
  if (ms % 1000 != 0) text += fmt::format(".{:03}", ms % 1000);
  return text;
}

double from_serial_date(double days) {
  constexpr double first_of_1970 = 25569;
  return std::round((days - first_of_1970) * 86'400'000) / 1000;
}

}  // namespace taut::detail
