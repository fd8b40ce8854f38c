#pragma once

#include <gtest/gtest.h>

#include "support/families.hpp"

namespace taut::test {

/// The base of a suite that runs once for each family.
using EachFamily = testing::TestWithParam<Family>;

inline auto all_families() { return testing::ValuesIn(families()); }

}  // namespace taut::test
