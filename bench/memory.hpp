#pragma once

#include <malloc.h>

#include <fstream>

#include "harness.hpp"

namespace taut::bench {

/// Linux's figure of that name for this process, in bytes.
inline double memory_status(std::string_view name) {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word && word != name;) {
  }
  double kibibytes = 0;
  status >> kibibytes;
  return 1024 * kibibytes;
}

/// How far the resident size rises during `job`.
template <class Job>
double peak_bytes(const Job& job) {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << 5;  // resets the peak
  const double before = memory_status("VmRSS:");
  time_once(job);
  return memory_status("VmHWM:") - before;
}

}  // namespace taut::bench
