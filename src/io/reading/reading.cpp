#include "io/reading/reading.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "base/site.hpp"
#include "io/stream/date.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// The columns that `wanted` could mean, by the first of these to give any: the name as typed, the
/// name in any case, a number, an axis.
std::vector<std::size_t> columns_called(std::string_view wanted,
                                        const std::vector<std::string>& names,
                                        const std::vector<std::size_t>& usual) {
  const std::string lower = lower_case(wanted);
  std::vector<std::size_t> found;
  for (const bool any_case : {false, true}) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (any_case ? lower_case(names[i]) == lower : names[i] == wanted) found.push_back(i);
    }
    if (!found.empty()) return found;
  }
  const std::uint64_t number = parse_count(wanted).value_or(0);
  if (number >= 1 && number <= names.size()) return {number - 1};
  const std::size_t axis =
      lower.size() == 1 ? std::string_view("xyz").find(lower[0]) : usual.size();
  if (axis < usual.size()) return {usual[axis]};
  return {};
}

/// For a message: 1 "x", 2 "y".
std::string list_columns(const std::vector<std::string>& names) {
  constexpr std::size_t most_listed = 40;
  std::string list;
  for (std::size_t i = 0; i < std::min(names.size(), most_listed); ++i) {
    list += fmt::format("{}{}", i == 0 ? "" : ", ", i + 1);
    if (!names[i].empty()) list += fmt::format(" {}", quote(names[i]));
  }
  if (names.size() > most_listed) list += fmt::format(" and {} more", names.size() - most_listed);
  return list;
}

}  // namespace

Columns with_named_axes(std::vector<std::string> names) {
  Columns columns{std::move(names), {}};
  for (const std::string_view axis : {"x", "y", "z"}) {
    const std::vector<std::size_t> found = columns_called(axis, columns.names, {});
    if (found.empty()) break;
    columns.axes.push_back(found[0]);
  }
  return columns;
}

std::size_t Reading::find_column(std::string_view wanted, std::string_view option,
                                 const Columns& columns) const {
  const std::vector<std::size_t> found = columns_called(trim(wanted), columns.names, columns.axes);
  if (found.size() != 1) {
    fail(fmt::format("{} column is called {}; give {} a name or number from: {}",
                     found.empty() ? "no" : "more than one", quote(wanted), option,
                     list_columns(columns.names)));
  }
  return found[0];
}

void Reading::choose_columns(const Columns& columns) {
  if (!options.group_column.empty())
    group_column_ = find_column(options.group_column, "--by", columns);
  if (options.columns.empty()) {
    chosen_.assign(columns.axes.begin(),
                   columns.axes.begin() + std::min(columns.usual, columns.axes.size()));
  }
  for (const std::string& wanted : options.columns)
    chosen_.push_back(find_column(wanted, "--columns", columns));
  if (!fits(options.rows, chosen_.size())) {
    fail(
        fmt::format("cannot tell which columns are the coordinates; pass --columns with {} names "
                    "or numbers from: {}",
                    columns_needed(options.rows), list_columns(columns.names)));
  }
  if (is_live() && !options.time_column.empty())
    chosen_.push_back(find_column(options.time_column, "--time", columns));
  for (const std::size_t i : chosen_) {
    chosen_names_.push_back(columns.names[i].empty() ? std::to_string(i + 1)
                                                     : to_utf8(columns.names[i]));
  }
}

std::string Reading::describe_fault(std::string_view text, std::size_t k) const {
  const std::string column = quote(chosen_names_[k]);
  if (text.empty()) return fmt::format("column {} is empty", column);
  const char mark = notation.decimal_mark;
  const char* what = "is not a number";
  if (notation.is_date[k]) {
    what = "is not a date like the others";
  } else if (parse_written_number(text, mark)) {
    what = "is not finite";
  } else if (parse_written_number(text, mark == '.' ? ',' : '.')) {
    what = mark == '.' ? "has a comma, but numbers are being read with decimal points"
                       : "has a point, but numbers are being read with decimal commas";
  }
  return fmt::format("{} in column {} {}", quote(text), column, what);
}

void Reading::join_group(std::string_view name) {
  const auto [entry, is_new] = group_numbers_.try_emplace(std::string(name), group_names.size());
  groups.push_back(entry->second);
  if (!is_new) return;
  group_names.push_back(to_utf8(name));
  if (!is_utf8(name) && !std::exchange(has_guessed_encoding_, true)) {
    warn(fmt::format(
        "the name {} is not UTF-8, and is read as Windows-1252; if that is wrong, pass --encoding",
        quote(name)));
  }
}

void Reading::add(std::span<const double> row, Place place, std::optional<std::string_view> group) {
  pace_.step();
  for (std::size_t k = 0; k < chosen_.size(); ++k) {
    if (!is_finite(row[chosen_[k]]))
      return reject(place, describe_fault(fmt::to_string(row[chosen_[k]]), k));
  }
  for (const std::size_t i : chosen_) coordinates.push_back(row[i]);
  if (group_column_) group ? join_group(*group) : join_group(fmt::to_string(row[*group_column_]));
  if (is_live()) places.push_back(place);
}

void Reading::add(std::span<const std::string_view> row, Place place) {
  pace_.step();
  for (std::size_t k = 0; k < chosen_.size(); ++k) {
    const std::string_view text = row[chosen_[k]];
    const std::optional<double> value = notation.is_date[k]
                                            ? parse_date(text, notation.date_order)
                                            : parse_written_number(text, notation.decimal_mark);
    if (!value || !is_finite(*value)) {
      coordinates.resize(coordinates.size() - k);
      return reject(place, describe_fault(text, k));
    }
    coordinates.push_back(*value);
  }
  if (group_column_) join_group(row[*group_column_]);
  if (is_live()) places.push_back(place);
}

void Reading::reject(Place place, std::string_view problem) {
  pace_.step();
  if (!options.skip_invalid) {
    fail(place, fmt::format("{}; correct it, or pass --skip-invalid to drop such rows", problem));
  }
  ++skipped;
}

void Reading::warn(std::string_view problem) {
  warnings.push_back(fmt::format("{}: {}", input.name(), problem));
}

std::string Reading::describe(Place place) const {
  constexpr std::array units{"", " byte ", " feature "};
  return fmt::format("{}:{}{}", input.name(), units[static_cast<std::size_t>(place.unit)],
                     place.number);
}

void Reading::fail(Place place, std::string_view problem) const {
  throw InvalidInput(fmt::format("{}: {}", describe(place), problem));
}

void Reading::fail(std::string_view problem) const {
  throw InvalidInput(fmt::format("{}: {}", input.name(), problem));
}

void Reading::fail_truncated(Place place, std::string_view expected) const {
  fail(place,
       fmt::format("the file is truncated: it ends in {}; copy or export it again", expected));
}

std::string_view Reading::require_bytes(std::size_t size, std::string_view expected) {
  const std::string_view bytes = input.peek(size);
  if (bytes.size() < size) fail_truncated(Place::byte(input.offset() + bytes.size()), expected);
  return bytes;
}

std::string_view Reading::take_bytes(std::size_t size, std::string_view expected) {
  const std::string_view bytes = require_bytes(size, expected).substr(0, size);
  input.consume(size);
  return bytes;
}

}  // namespace taut::detail
