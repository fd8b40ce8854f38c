// Works out from the start of a table how its fields are separated.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/threads/workers.hpp"
#include "io/table/records.hpp"
#include "taut/reader.hpp"

namespace taut::detail {

/// The start of a table, cut by one delimiter.
struct Excerpt {
  struct Entry {
    Record record;
    Range bytes;
    std::uint64_t line;
  };

  Excerpt(std::string_view text, bool is_last, Dialect tried, RowKind row_kind,
          std::size_t least_numbers);

  /// Angles count too, and a geometry counts for two.
  [[nodiscard]] std::size_t count_numbers(const Record& record) const;

  Dialect dialect;
  RowKind kind;
  /// How many numbers make a row look like a point: two, or one.
  std::size_t least;
  /// Rows, and the last few of each run of comments.
  std::vector<Entry> entries;
  /// The commonest number of fields among rows that hold so many numbers; 0 if none does.
  std::size_t width = 0;
  /// Whether those rows hold nothing but numbers and empty fields.
  bool only_numbers = true;
  bool has_geometry = false;
};

/// The excerpt under the delimiter that explains it best. That of `dialect` is ignored.
Excerpt detect_dialect(std::string_view text, bool is_last, Dialect dialect,
                       const ReadOptions& options);

}  // namespace taut::detail
