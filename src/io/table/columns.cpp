#include "io/table/columns.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "io/stream/date.hpp"
#include "io/stream/text.hpp"
#include "io/table/dialect.hpp"

namespace taut::detail {
namespace {

class ColumnFinder {
 public:
  ColumnFinder(Reading& reading, const std::vector<std::string>& names,
               const std::vector<const Fields*>& rows)
      : reading_(reading), options_(reading.options), names_(names), rows_(rows) {}

  std::vector<std::size_t> usual_columns() {
    if (const auto named = find_named(names_, options_.rows)) return named->columns;
    std::vector<std::size_t> numeric = numeric_columns();
    if (options_.rows == RowKind::segment) {
      // Names such as "x_start, x_end, y_start, y_end" would be misread in this order.
      if (numeric.size() == 4 && !alternate_axes(names_[numeric[0]], names_[numeric[1]]))
        numeric.clear();
      return numeric;
    }
    if (numeric.size() > 3 && counts_rows(numeric[0])) numeric.erase(numeric.begin());
    if (numeric.size() > 3 && reading_.format == "xyz") numeric.resize(3);
    if (numeric.size() == 3 && counts_rows(numeric[0]) && options_.columns.empty()) {
      reading_.warn(fmt::format(
          "column {} is read as x, but it may number the rows; if so, pass --columns {},{}",
          numeric[0] + 1, numeric[1] + 1, numeric[2] + 1));
    }
    return numeric.size() <= 3 ? numeric : std::vector<std::size_t>();
  }

  void find_dates() {
    Notation& notation = reading_.notation;
    notation.date_order = options_.date_order;
    for (std::size_t k = 0; k < reading_.chosen().size(); ++k) {
      const std::size_t column = reading_.chosen()[k];
      notation.is_date[k] = count(column, looks_like_date) > count(column, looks_numeric);
      if (!notation.is_date[k]) continue;
      const auto dates_in = [&](DateOrder order) {
        return count(column,
                     [&](std::string_view field) { return parse_date(field, order).has_value(); });
      };
      if (column + 1 < names_.size() && count(column + 1, is_time_of_day) > 0) {
        reading_.warn(fmt::format(
            "the dates are read without the times in column {}; join them with a T", column + 2));
      }
      const std::size_t day_first = dates_in(DateOrder::day_first);
      const std::size_t month_first = dates_in(DateOrder::month_first);
      if (dates_in(notation.date_order) >= std::max(day_first, month_first) ||
          options_.date_order != DateOrder::detect)
        continue;
      if (day_first == month_first) {
        reading_.fail(fmt::format(
            "dates such as {} may start with the day or the month; pass --date-order dmy or mdy",
            quote((*rows_[0])[column])));
      }
      notation.date_order = day_first > month_first ? DateOrder::day_first : DateOrder::month_first;
    }
  }

  [[nodiscard]] char find_decimal_mark(char delimiter) const {
    if (options_.decimal_comma) return ',';
    std::size_t points = 0;
    std::size_t commas = 0;
    std::string_view doubtful;
    for (const Fields* row : rows_) {
      for (const std::size_t i : reading_.chosen()) {
        const std::string_view field = (*row)[i];
        const bool with_point = parse_written_number(field, '.').has_value();
        if (!looks_numeric(field) || with_point == parse_written_number(field, ',').has_value())
          continue;
        // Semicolons separate the fields just where the comma is the decimal mark.
        if (with_point) {
          ++points;
        } else if (delimiter != ';' && parse_written_number(std::string(field) + ".0", '.')) {
          doubtful = field;
        } else {
          ++commas;
        }
      }
    }
    if (points + commas == 0 && !doubtful.empty()) {
      reading_.fail(fmt::format(
          "the comma in {} may mark decimals or thousands; pass --decimal-comma, or save the "
          "table without thousands separators",
          quote(doubtful)));
    }
    return commas > points ? ',' : '.';
  }

 private:
  static bool is_time_of_day(std::string_view field) {
    return field.find(':') <= 2 && looks_like_date(std::string("2000-01-01 ").append(field));
  }

  template <class Test>
  [[nodiscard]] std::size_t count(std::size_t column, const Test& test) const {
    return std::count_if(rows_.begin(), rows_.end(),
                         [&](const Fields* row) { return test((*row)[column]); });
  }

  /// Whether the column counts 0, 1, 2, ... or 1, 2, 3, ...
  [[nodiscard]] bool counts_rows(std::size_t column) const {
    if (rows_.size() < 3) return false;
    std::uint64_t expected = (*rows_[0])[column] == "0" ? 0 : 1;
    return count(column, [&](std::string_view field) {
             return parse_count(field) == expected++;
           }) == rows_.size();
  }

  /// Without those that name a group, a time or an index, as long as enough are left.
  [[nodiscard]] std::vector<std::size_t> numeric_columns() const {
    std::vector<std::size_t> numeric;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      // One number is enough: a column of gaps must give errors, not a hull of lower dimension.
      const auto is_value = [&](const Fields* row) {
        return looks_like_value((*row)[i], options_.rows);
      };
      if (std::any_of(rows_.begin(), rows_.end(), is_value)) numeric.push_back(i);
    }
    const bool has_header =
        std::any_of(names_.begin(), names_.end(), [](auto& name) { return !name.empty(); });
    const auto is_called = [&](std::size_t i, const std::string& wanted) {
      return !wanted.empty() &&
             (lower_case(names_[i]) == lower_case(wanted) || parse_count(wanted) == i + 1);
    };
    std::erase_if(numeric, [&](std::size_t i) { return is_called(i, options_.group_column); });
    if (numeric.size() > 2) {
      std::erase_if(numeric, [&](std::size_t i) {
        return is_called(i, options_.time_column) || (has_header && names_an_index(names_[i]));
      });
    }
    return numeric;
  }

  Reading& reading_;
  const ReadOptions& options_;
  const std::vector<std::string>& names_;
  const std::vector<const Fields*>& rows_;
};

}  // namespace

void choose_table_columns(Reading& reading, const std::vector<std::string>& names,
                          const std::vector<const Fields*>& rows, char delimiter) {
  ColumnFinder finder(reading, names, rows);
  reading.choose_columns({names, finder.usual_columns()});
  if (reading.is_live()) finder.find_dates();
  reading.notation.decimal_mark = finder.find_decimal_mark(delimiter);
}

}  // namespace taut::detail
