// Files that a file names, such as the buffers of glTF.
#pragma once

#include "io/reading/reading.hpp"

namespace taut::detail {

/// All the bytes of one. It must be in or below the file's own folder, or in the same archive.
std::string read_companion(Reading& reading, const std::string& name);

}  // namespace taut::detail
