// A container sees all of its host's cores and memory, but may be allowed only some. The limit is
// the least of those on the process's control group and the groups above it: see cgroups(7), and
// proc(5) for the table of mounts.
#include "system/quotas.hpp"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

namespace taut::detail {
namespace {

namespace fs = std::filesystem;

enum class Version { one, two };

bool lists(const std::string& names, const std::string& controller) {
  return (',' + names + ',').find(',' + controller + ',') != std::string::npos;
}

/// From lines of the form "number:controllers:path". Version 2 names no controllers.
std::optional<fs::path> own_group(const fs::path& root, Version version,
                                  const std::string& controller) {
  std::ifstream groups(root / "proc/self/cgroup");
  std::string number;
  std::string controllers;
  std::string path;
  while (std::getline(groups, number, ':') && std::getline(groups, controllers, ':') &&
         std::getline(groups, path)) {
    if (version == Version::two ? controllers.empty() : lists(controllers, controller)) return path;
  }
  return std::nullopt;
}

/// No limit is written "max" in version 2, and -1 in version 1.
std::optional<std::size_t> cores_of(const fs::path& group, Version version) {
  std::int64_t time = 0;
  std::int64_t period = 0;
  if (version == Version::two) {
    std::ifstream(group / "cpu.max") >> time >> period;
  } else {
    std::ifstream(group / "cpu.cfs_quota_us") >> time;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  if (time <= 0 || period <= 0) return std::nullopt;
  return (time - 1) / period + 1;
}

std::optional<std::size_t> bytes_of(const fs::path& group, Version version) {
  std::size_t bytes = 0;
  std::ifstream(group / (version == Version::two ? "memory.max" : "memory.limit_in_bytes")) >>
      bytes;
  return bytes > 0 ? std::optional(bytes) : std::nullopt;
}

std::optional<std::size_t> least_quota(const fs::path& root, const std::string& controller,
                                       decltype(cores_of) quota_of) {
  std::optional<std::size_t> least;
  std::ifstream mounts(root / "proc/self/mountinfo");
  for (std::string line; std::getline(mounts, line);) {
    if (line.find(" - cgroup") == std::string::npos) continue;
    std::istringstream words(line);
    const std::vector<std::string> fields(std::istream_iterator<std::string>(words), {});
    if (fields.size() < 10) continue;
    const Version version = fields.end()[-3] == "cgroup2" ? Version::two : Version::one;
    const std::optional<fs::path> group = own_group(root, version, controller);
    if (!group || (version == Version::one && !lists(fields.back(), controller))) continue;

    // The mount shows the groups from fields[3] down, in the folder fields[4].
    fs::path folder = root / fs::path(fields[4]).relative_path();
    const fs::path below = group->lexically_relative(fields[3]);
    for (const fs::path& step : "." / below) {
      if (step == "..") break;
      const std::optional<std::size_t> quota = quota_of(folder /= step, version);
      if (quota) least = std::min(*quota, least.value_or(*quota));
    }
  }
  return least;
}

}  // namespace

std::optional<std::size_t> cpu_quota(const fs::path& root) {
  return least_quota(root, "cpu", cores_of);
}

std::optional<std::size_t> memory_quota(const fs::path& root) {
  return least_quota(root, "memory", bytes_of);
}

}  // namespace taut::detail
