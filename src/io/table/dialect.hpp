// Works out from the start of a table how its fields are separated.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/threads/workers.hpp"
#include "io/table/records.hpp"
#include "taut/reader.hpp"

namespace taut::detail {

/// A number with either decimal mark, finite or not.
bool looks_numeric(std::string_view field);

/// The same, or a date if the rows are samples.
bool looks_like_value(std::string_view field, RowKind rows);

/// The start of a table, cut by one delimiter.
struct Excerpt {
  struct Entry {
    Record record;
    Range bytes;
    std::uint64_t line;
  };

  Excerpt(std::string_view text, bool is_last, char field_delimiter, RowKind row_kind);

  [[nodiscard]] std::size_t count_numbers(const Record& record) const;

  char delimiter;
  RowKind kind;
  /// Rows and comments.
  std::vector<Entry> entries;
  /// The commonest number of fields among rows that hold two numbers; 0 if none does.
  std::size_t width = 0;
  /// Whether those rows hold nothing but numbers and empty fields.
  bool only_numbers = true;
};

/// The excerpt under the delimiter that explains it best.
Excerpt detect_dialect(std::string_view text, bool is_last, RowKind rows);

}  // namespace taut::detail
