#include "io/table/numeric_headings.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/threads/checkpoint.hpp"
#include "io/table/cells.hpp"

namespace taut::detail {
namespace {

/// Those of a column that are not empty, below the first row.
Fields cells_below(std::span<const Excerpt::Entry> rows, std::size_t column) {
  Fields cells;
  for (const Excerpt::Entry& row : rows.subspan(1)) {
    const Fields& fields = row.record.fields;
    if (fields.size() > column && !fields[column].empty()) cells.push_back(fields[column]);
  }
  return cells;
}

bool has_only_fractions(const Fields& cells) {
  return std::ranges::none_of(
      cells, [](std::string_view cell) { return skip_any(cell, "+-0123456789").empty(); });
}

/// Whether a number is farther from some others than they are from each other.
bool is_far_from(std::string_view number, const Fields& cells) {
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const std::string_view cell : cells) {
    const double value = parse_number(cell, likely_mark(cell)).value_or(NAN);
    low = std::min(low, value);
    high = std::max(high, value);
  }
  const double own = parse_number(number).value_or(0);
  return low <= high && std::max(low - own, own - high) > high - low;
}

}  // namespace

std::vector<std::size_t> numbered_columns(const Fields& fields) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (!could_be_value(fields[i])) continue;
    if (fields[i] != std::to_string(found.size())) return {};
    found.push_back(i);
  }
  return found;
}

bool first_stands_out(std::span<const Excerpt::Entry> rows, std::size_t column) {
  const Fields below = cells_below(rows, column);
  const auto spells_zero = [](std::string_view cell) {
    return cell.ends_with(".0") || cell.ends_with(",0");
  };
  return has_only_fractions(below) && (is_far_from(rows[0].record.fields[column], below) ||
                                       std::ranges::any_of(below, spells_zero));
}

bool starts_with_series(std::span<const Excerpt::Entry> rows, std::size_t least) {
  const Fields& first = rows[0].record.fields;
  std::vector<double> values;
  for (std::size_t i = 0; i < first.size(); ++i) {
    checkpoint(i);
    const std::optional<double> value = parse_number(first[i]);
    if (!value) continue;
    const Fields below = cells_below(rows, i);
    if (!(parse_count(first[i]) && has_only_fractions(below)) && !is_far_from(first[i], below))
      return false;
    values.push_back(*value);
  }
  return values.size() >= least &&
         (std::ranges::adjacent_find(values, std::greater_equal()) == values.end() ||
          std::ranges::adjacent_find(values, std::less_equal()) == values.end());
}

}  // namespace taut::detail
