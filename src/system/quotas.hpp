#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

namespace taut::detail {

/// How many cores' worth of time Linux's control groups allow this process, rounded up; none if
/// there is no limit, or no such thing. The system's files are looked for under `root`.
std::optional<std::size_t> cpu_quota(const std::filesystem::path& root = "/");

/// The same for bytes of memory.
std::optional<std::size_t> memory_quota(const std::filesystem::path& root = "/");

}  // namespace taut::detail
