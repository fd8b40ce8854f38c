// Tells a table's decimal mark from the one that groups its thousands.
#pragma once

#include "io/table/sample.hpp"

namespace taut::detail {

/// Sets them in the reading's notation, from the columns that it has chosen.
void find_marks(Reading& reading, const TableSample& table);

}  // namespace taut::detail
