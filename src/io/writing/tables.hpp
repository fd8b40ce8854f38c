// Rows of numbers in JSON, and rows of text for people.
#pragma once

#include <functional>

#include "io/writing/writing.hpp"

namespace taut::detail {

/// A further member of an object.
template <class Table, class Numbers = std::identity>
void write_rows(TextOutput& out, std::string_view key, const Table& rows,
                const Numbers& numbers = {}) {
  out.write(",\"", key, "\":[");
  std::string_view before = "[";
  for (std::size_t i = 0; i < rows.size(); ++i) {
    out.write(std::exchange(before, ",["));
    std::string_view between;
    const auto& row = rows[i];
    for (const auto number : numbers(row)) {
      out.write(std::exchange(between, ","));
      is_finite(static_cast<double>(number)) ? out.write(number) : out.write("null");
    }
    out.write("]");
  }
  out.write("]");
}

template <class Numbers>
void write_list(TextOutput& out, std::string_view key, const Numbers& numbers) {
  out.write(",\"", key, "\":[");
  out.join(numbers, ",");
  out.write("]");
}

using Cells = std::vector<std::string>;

/// In aligned columns.
void write_table(TextOutput& out, const std::vector<Cells>& rows);

/// The rows about the input: its columns, whether they are degrees, and what was left out.
std::vector<Cells> describe_input(const WriteOptions& options);

/// The names in CSV of `width` coordinates.
Cells coordinate_names(std::size_t width);

}  // namespace taut::detail
