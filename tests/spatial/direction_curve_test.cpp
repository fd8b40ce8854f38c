#include "spatial/direction_curve.hpp"

#include <gtest/gtest.h>

#include <map>

namespace taut::test {
namespace {

TEST(DirectionCurve, StepsBetweenNeighbouringCells) {
  std::map<unsigned, std::pair<int, int>> cell_at;
  for (int x = 0; x < 256; ++x) {
    for (int y = 0; y < 256; ++y) {
      const unsigned high = detail::hilbert_steps[x / 16 * 16 + y / 16];
      const unsigned low = detail::hilbert_steps[(high & 0x300) + x % 16 * 16 + y % 16];
      cell_at[(high & 0xFF) << 8 | (low & 0xFF)] = {x, y};
    }
  }
  ASSERT_EQ(cell_at.size(), 65536U);
  for (unsigned i = 1; i < 65536; ++i) {
    const auto [x, y] = cell_at[i];
    ASSERT_EQ(std::abs(x - cell_at[i - 1].first) + std::abs(y - cell_at[i - 1].second), 1);
  }
}

}  // namespace
}  // namespace taut::test
