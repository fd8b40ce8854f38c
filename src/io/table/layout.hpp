// Works out from the start of a table where its data begins and which columns to read.
#pragma once

#include <cstdint>

#include "io/reading/reading.hpp"

namespace taut::detail {

struct TableLayout {
  char delimiter;
  /// Fields in a row. Empty ones may follow.
  std::size_t width;
  /// Of the first record after the header.
  std::uint64_t first_line;
};

/// Consumes the title and header, and chooses the columns unless the table is empty.
TableLayout read_layout(Reading& reading);

}  // namespace taut::detail
