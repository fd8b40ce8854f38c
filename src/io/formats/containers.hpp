// Gets at what is packed in a file, before its format is chosen.
#pragma once

#include "io/reading/reading.hpp"

namespace taut::detail {

/// As much as detection looks at; of a live series, no more than has arrived once there is a line.
std::string_view start_of(Reading& reading);

enum class Unpacked { file, sheet };

/// Sets the input to give what is inside gzip, zstd and zip, or a workbook's sheet as text. Other
/// containers are refused.
Unpacked unpack(Reading& reading);

}  // namespace taut::detail
