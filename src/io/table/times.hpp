// Finds which columns of a series hold dates, and how they are written.
#pragma once

#include "io/table/sample.hpp"

namespace taut::detail {

/// Sets that in the reading's notation, for the columns that it has chosen.
void find_times(Reading& reading, const TableSample& table);

}  // namespace taut::detail
