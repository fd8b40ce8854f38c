#include "system/quotas.hpp"
#include "support/scratch.hpp"

#include <gtest/gtest.h>

#include <fstream>
#include <map>

namespace taut::test {
namespace {

namespace fs = std::filesystem;

std::optional<std::size_t> quota_under(const std::map<std::string, std::string>& files,
                                       decltype(&detail::cpu_quota) read = detail::cpu_quota) {
  const fs::path root = scratch_path("-quota");
  for (const auto& [name, text] : files) {
    fs::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text << '\n';
  }
  const std::optional<std::size_t> quota = read(root);
  fs::remove_all(root);
  return quota;
}

TEST(CpuQuota, IsTheLeastOnTheWayDownToTheOwnGroupRoundedUp) {
  const auto quota = [](const char* top, const char* middle, const char* own) {
    return quota_under({{"proc/self/mountinfo",
                         "21 1 8:1 / / rw - ext4 disk rw\n"
                         "30 21 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw"},
                        {"proc/self/cgroup", "0::/pod/job:1"},
                        {"sys/fs/cgroup/cpu.max", top},
                        {"sys/fs/cgroup/pod/cpu.max", middle},
                        {"sys/fs/cgroup/pod/job:1/cpu.max", own},
                        {"sys/fs/cgroup/other/cpu.max", "1000 100000"}});
  };
  EXPECT_EQ(quota("max 100000", "max 100000", "max 100000"), std::nullopt);
  EXPECT_EQ(quota("200000 100000", "max 100000", "max 100000"), 2U);
  EXPECT_EQ(quota("max 100000", "250000 100000", "800000 100000"), 3U);
  EXPECT_EQ(quota("max 100000", "400000 100000", "5000 50000"), 1U);
  EXPECT_EQ(quota("", "nonsense", "5 0"), std::nullopt);
}

TEST(CpuQuota, IsFoundWhereAContainerMountsOnlyItsOwnGroupOfVersionOne) {
  const auto quota = [](const char* time) {
    return quota_under(
        {{"proc/self/mountinfo",
          "31 30 0:27 /box/7 /sys/fs/cgroup/cpuset ro - cgroup cgroup rw,cpuset\n"
          "32 30 0:28 /box/7 /sys/fs/cgroup/cpu,cpuacct ro - cgroup cgroup rw,cpu,cpuacct"},
         {"proc/self/cgroup", "5:cpuset:/elsewhere\n4:cpu,cpuacct:/box/7\n0::/"},
         {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", time},
         {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000"}});
  };
  EXPECT_EQ(quota("400000"), 4U);
  EXPECT_EQ(quota("-1"), std::nullopt);
  EXPECT_EQ(quota_under({}), std::nullopt);
}

TEST(MemoryQuota, IsTheLeastOnTheWayDownToTheOwnGroup) {
  const auto quota = [](const char* top, const char* own) {
    return quota_under(
        {{"proc/self/mountinfo", "30 21 0:26 / /sys/fs/cgroup rw - cgroup2 cgroup2 rw"},
         {"proc/self/cgroup", "0::/job"},
         {"sys/fs/cgroup/memory.max", top},
         {"sys/fs/cgroup/job/memory.max", own}},
        detail::memory_quota);
  };
  EXPECT_EQ(quota("max", "max"), std::nullopt);
  EXPECT_EQ(quota("8589934592", "max"), std::size_t{8} << 30);
  EXPECT_EQ(quota("8589934592", "1048576"), 1U << 20);
}

}  // namespace
}  // namespace taut::test
