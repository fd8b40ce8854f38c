// Excel's xlsx (ECMA-376). A sheet is turned into text with a line for each of its rows, and is
// then read as any other table is.
#pragma once

#include "io/archives/zip.hpp"
#include "io/reading/reading.hpp"

namespace taut::detail {

inline bool is_workbook(const Zip& zip) { return zip.has("xl/workbook.xml"); }

/// Sets the input to give the sheet that the options ask for.
void enter_workbook(Reading& reading, Zip& zip);

}  // namespace taut::detail
