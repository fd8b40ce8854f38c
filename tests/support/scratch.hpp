#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <random>
#include <string>

namespace taut::test {

/// A name that no test running beside this one has.
inline std::filesystem::path scratch_path(const std::string& ending) {
  return testing::TempDir() + "taut-" + std::to_string(std::random_device()()) + ending;
}

}  // namespace taut::test
