// Works out from a table's first rows which columns to read, and how their numbers are written.
#pragma once

#include "io/reading/reading.hpp"
#include "io/table/names.hpp"
#include "io/table/records.hpp"

namespace taut::detail {

inline std::optional<NamedAxes> find_named(const std::vector<std::string>& names, RowKind rows) {
  return rows == RowKind::segment ? find_named_ends(names) : find_named_axes(names);
}

/// Each of `rows` has a field for each of `names`, which are empty without a header.
void choose_table_columns(Reading& reading, const std::vector<std::string>& names,
                          const std::vector<const Fields*>& rows, char delimiter);

}  // namespace taut::detail
