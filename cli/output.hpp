#pragma once

#include <functional>
#include <ostream>
#include <string>

namespace taut::cli {

/// Calls `write` with a stream to `name`, or to standard output if that is empty or "-". A file is
/// replaced only once `write` has returned and all its bytes are on the disk; until then, and after
/// any failure, the old one stays whole. Throws `IoError`.
void write_output(const std::string& name, const std::function<void(std::ostream&)>& write);

}  // namespace taut::cli
