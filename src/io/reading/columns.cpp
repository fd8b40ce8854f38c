#include "io/reading/columns.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "io/reading/names.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {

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

bool wants_all(const ReadOptions& options) {
  return options.columns.size() == 1 && lower_case(trim(options.columns[0])) == "all";
}

Columns unnamed_columns(std::size_t count) {
  Columns columns{std::vector<std::string>(count), std::vector<std::size_t>(count)};
  std::iota(columns.axes.begin(), columns.axes.end(), 0);
  return columns;
}

void pass_over_ids(Columns& columns) {
  for (std::size_t i = 0; i < columns.names.size(); ++i) {
    if (!columns.names[i].empty() && names_an_index(columns.names[i]))
      columns.unfit.emplace(i, "an id");
  }
}

Columns with_named_axes(std::vector<std::string> names) {
  Columns columns{std::move(names), {}};
  for (const std::string_view axis : {"x", "y", "z"}) {
    const std::vector<std::size_t> found = columns_called(axis, columns.names, {});
    if (found.empty()) break;
    columns.axes.push_back(found[0]);
  }
  pass_over_ids(columns);
  return columns;
}

}  // namespace taut::detail
