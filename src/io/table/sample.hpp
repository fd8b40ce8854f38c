// The names and the first rows of a table, from which its columns are understood.
#pragma once

#include <algorithm>

#include "io/reading/reading.hpp"
#include "io/table/records.hpp"

namespace taut::detail {

struct TableSample {
  /// One for each column, and empty without a header.
  std::vector<std::string> names;
  /// Each has a field for each name.
  std::vector<const Fields*> rows;
  char delimiter;
  /// Of the first row.
  Place place = Place::line(1);
  /// The row below the names, if it gives units.
  Fields units = {};

  [[nodiscard]] bool has_header() const {
    return std::any_of(names.begin(), names.end(), [](auto& name) { return !name.empty(); });
  }

  /// For a message.
  [[nodiscard]] std::string title(std::size_t column) const {
    return names[column].empty() ? std::to_string(column + 1) : quote(names[column]);
  }

  /// How many cells of a column pass a test.
  template <class Test>
  [[nodiscard]] std::size_t count(std::size_t column, const Test& test) const {
    return std::count_if(rows.begin(), rows.end(), [&](const Fields* row) {
      return static_cast<bool>(test((*row)[column]));
    });
  }

  /// Whether over half of those that are not empty do.
  template <class Test>
  [[nodiscard]] bool mostly(std::size_t column, const Test& test) const {
    return 2 * count(column, test) > count(column, [](auto cell) { return !cell.empty(); });
  }
};

}  // namespace taut::detail
