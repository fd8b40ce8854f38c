#include "io/reading.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/site.hpp"
#include "io/text.hpp"

namespace taut::detail {
namespace {

/// The columns that `wanted` could mean, by the first of these to give any: the name as typed, the
/// name in any case, a number, an axis.
std::vector<std::size_t> find_column(std::string_view wanted, const std::vector<std::string>& names,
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

}  // namespace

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

std::string describe_bad_number(std::string_view text, std::string_view column, char decimal_mark) {
  if (text.empty()) return fmt::format("column {} is empty", quote(column));
  const char* what = parse_number(text, decimal_mark) ? "is not finite" : "is not a number";
  if (!parse_number(text, decimal_mark) && parse_number(text, decimal_mark == '.' ? ',' : '.')) {
    what = decimal_mark == '.' ? "has a comma, but numbers are being read with decimal points"
                               : "has a point, but numbers are being read with decimal commas";
  }
  return fmt::format("{} in column {} {}", quote(text), quote(column), what);
}

void Reading::choose_columns(const std::vector<std::string>& names,
                             const std::vector<std::size_t>& usual) {
  chosen_ = options.columns.empty() ? usual : std::vector<std::size_t>();
  for (const std::string& wanted : options.columns) {
    const std::vector<std::size_t> found = find_column(trim(wanted), names, usual);
    if (found.size() != 1) {
      fail(fmt::format("{} column is called {}; give --columns names or numbers from: {}",
                       found.empty() ? "no" : "more than one", quote(wanted), list_columns(names)));
    }
    chosen_.push_back(found[0]);
  }
  if (!fits(options.rows, chosen_.size())) {
    fail(
        fmt::format("cannot tell which columns are the coordinates; pass --columns with {} names "
                    "or numbers from: {}",
                    columns_needed(options.rows), list_columns(names)));
  }
  for (const std::size_t i : chosen_) {
    chosen_names_.push_back(names[i].empty() ? std::to_string(i + 1) : names[i]);
  }
}

void Reading::add(std::span<const double> row, Place place) {
  for (std::size_t k = 0; k < chosen_.size(); ++k) {
    if (is_finite(row[chosen_[k]])) continue;
    return reject(place, describe_bad_number(fmt::to_string(row[chosen_[k]]), chosen_names_[k]));
  }
  for (const std::size_t i : chosen_) coordinates.push_back(row[i]);
}

void Reading::add(std::span<const std::string_view> row, Place place, char decimal_mark) {
  for (std::size_t k = 0; k < chosen_.size(); ++k) {
    const std::optional<double> value = parse_number(row[chosen_[k]], decimal_mark);
    if (!value || !is_finite(*value)) {
      coordinates.resize(coordinates.size() - k);
      return reject(place, describe_bad_number(row[chosen_[k]], chosen_names_[k], decimal_mark));
    }
    coordinates.push_back(*value);
  }
}

void Reading::reject(Place place, std::string_view problem) {
  if (!options.skip_invalid) {
    fail(place, fmt::format("{}; correct it, or pass --skip-invalid to drop such rows", problem));
  }
  ++skipped;
}

void Reading::fail(Place place, std::string_view problem) const {
  const char* unit = place.unit == Place::Unit::line ? "" : " byte ";
  throw InvalidInput(fmt::format("{}:{}{}: {}", input.name(), unit, place.number, problem));
}

void Reading::fail(std::string_view problem) const {
  throw InvalidInput(fmt::format("{}: {}", input.name(), problem));
}

void Reading::fail_truncated(Place place, std::string_view expected) const {
  fail(place,
       fmt::format("the file is truncated: it ends in {}; copy or export it again", expected));
}

std::string_view Reading::take_bytes(std::size_t size, std::string_view expected) {
  const std::string_view bytes = input.peek(size);
  if (bytes.size() < size) fail_truncated(Place::byte(input.offset() + bytes.size()), expected);
  input.consume(size);
  return bytes.substr(0, size);
}

}  // namespace taut::detail
