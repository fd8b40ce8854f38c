#include "io/table/times.hpp"

#include <fmt/format.h>

#include "io/reading/names.hpp"
#include "io/stream/date.hpp"
#include "io/table/cells.hpp"

namespace taut::detail {
namespace {

bool is_time_of_day(std::string_view cell) {
  return cell.find_first_of(":.") <= 2 && looks_like_date(std::string("2000-01-01 ").append(cell));
}

bool is_hour_and_minute(std::string_view cell) { return parse_count(cell).value_or(99) % 100 < 60; }

bool has_long_year(std::string_view cell) {
  std::size_t run = 0;
  return std::any_of(cell.begin(), cell.end(),
                     [&](char c) { return (run = is_digit(c) ? run + 1 : 0) == 4; });
}

void find_date_order(Reading& reading, const TableSample& table, std::size_t column) {
  if (reading.options.date_order != DateOrder::detect) return;
  DateOrder& order = reading.notation.date_order;
  const auto dates_in = [&](DateOrder tried) {
    return table.count(column, [&](std::string_view cell) { return parse_date(cell, tried); });
  };
  const std::string_view first = (*table.rows[0])[column];
  const std::size_t day_first = dates_in(DateOrder::day_first);
  const std::size_t month_first = dates_in(DateOrder::month_first);
  if (dates_in(DateOrder::year_first) > std::max(day_first, month_first)) {
    order = DateOrder::year_first;
  } else if (dates_in(order) < std::max(day_first, month_first)) {
    if (day_first == month_first) {
      reading.fail(fmt::format(
          "dates such as {} may start with the day or the month; pass --date-order dmy or mdy",
          quote(first)));
    }
    order = day_first > month_first ? DateOrder::day_first : DateOrder::month_first;
  }
  if (const std::optional<double> date = parse_date(first, order); date && !has_long_year(first)) {
    reading.warn_once("century", table.place,
                      fmt::format("{} is read as {}; pass --date-order dmy, mdy or ymd to settle "
                                  "which part is the year",
                                  quote(first), format_date(*date)));
  }
}

void check_for_times_apart(Reading& reading, const TableSample& table, std::size_t dates) {
  const std::size_t next = dates + 1;
  if (next == table.names.size()) return;
  const auto is_clock = [](std::string_view cell) {
    return cell.find(':') <= 2 && is_time_of_day(cell);
  };
  if (table.count(next, is_clock) > 0 || has_word(table.names[next], "time hour zeit uhrzeit")) {
    reading.warn(fmt::format(
        "the dates are read without the times in column {}; join them with a T", next + 1));
  }
}

/// For a column of plain numbers, where the time must be in seconds.
Notation::Kind find_kind_of_numbers(Reading& reading, const TableSample& table,
                                    std::size_t column) {
  const auto are_within = [&](double low, double high) {
    return table.mostly(column, [&](std::string_view cell) {
      const double value = parse_written_number(cell, reading.notation.decimal_mark).value_or(0);
      return value >= low && value < high;
    });
  };
  const auto doubt = [&](Assumption taken, std::string_view how) {
    reading.doubt(
        taken, table.place,
        fmt::format("times such as {} are read as {}", quote((*table.rows[0])[column]), how));
  };
  const std::string& name = table.names[column];
  if (reading.assumed.has(Assumption::seconds)) return Notation::Kind::number;
  if (table.mostly(column, parse_compact_date)) {
    doubt(Assumption::dates, "dates: the year, the month, the day");
    return Notation::Kind::compact_date;
  }
  const bool may_be_serial = are_within(10'000, 80'000);  // 1927 to 2119
  if (reading.assumed.has(Assumption::dates) ||
      (may_be_serial && has_word(name, "date datetime datum day"))) {
    doubt(Assumption::dates, "a spreadsheet's serial dates");
    return Notation::Kind::serial_date;
  }
  if (may_be_serial) {
    doubt(Assumption::seconds, "seconds, not as a spreadsheet's serial dates");
  } else if (table.mostly(
                 column,
                 [](auto cell) { return may_not_be_seconds(parse_number(cell).value_or(0)); }) ||
             (has_word(name, "time") && are_within(100, 2400) &&
              table.count(column, is_hour_and_minute) == table.rows.size()) ||
             table.count(column, is_time_of_day) == table.rows.size() ||
             has_word(
                 name,
                 "date datetime datum year month week day days hour hours minute minutes ms")) {
    reading.warn_once("seconds", table.place,
                      fmt::format("times such as {} count as seconds, though they may be dates or "
                                  "in another unit; if so, write them as dates or give --span no "
                                  "unit; if not, pass --assume seconds",
                                  quote((*table.rows[0])[column])));
  }
  return Notation::Kind::number;
}

}  // namespace

void find_times(Reading& reading, const TableSample& table) {
  reading.notation.date_order = reading.options.date_order;
  const std::size_t time = reading.time_coordinate();
  for (std::size_t k = 0; k < reading.chosen().size() && !table.rows.empty(); ++k) {
    const std::size_t column = reading.chosen()[k];
    Notation::Kind& kind = reading.notation.coordinates[k].kind;
    if (table.count(column, looks_like_date) > table.count(column, looks_numeric)) {
      kind = Notation::Kind::date;
      check_for_times_apart(reading, table, column);
      find_date_order(reading, table, column);
    } else if (column == reading.chosen()[time] && (reading.options.purpose == Purpose::seconds ||
                                                    reading.assumed.has(Assumption::dates))) {
      kind = find_kind_of_numbers(reading, table, column);
    }
  }
}

}  // namespace taut::detail
