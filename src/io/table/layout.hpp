// Works out from the start of a table where its data begins and which columns to read.
#pragma once

#include <cstdint>

#include "io/reading/reading.hpp"
#include "io/table/records.hpp"

namespace taut::detail {

struct TableLayout {
  Dialect dialect;
  /// Fields in a row. Empty ones may follow.
  std::size_t width = 0;
  /// Empty if there is no header.
  std::vector<std::string> names = {};
  /// The line of the names, in a row or in a comment; and that of the units. Zero if there is none.
  std::uint64_t header_line = 0, units_line = 0;
  /// The line that counts the points.
  std::uint64_t count_line = 0;
  /// Any other row above this line is a title.
  std::uint64_t data_line = 1;
  /// The column of WKT that is read.
  std::optional<std::size_t> geometry = {};
  /// A column that is not read, and names nearly every row.
  std::optional<std::size_t> label = {};
  /// Whether the first column is mostly numbers.
  bool has_numbered_rows = false;
};

/// Chooses the columns, unless the table is empty. Nothing is consumed.
TableLayout read_layout(Reading& reading);

/// As the names of a header.
std::vector<std::string> to_names(const Fields& fields);

}  // namespace taut::detail
