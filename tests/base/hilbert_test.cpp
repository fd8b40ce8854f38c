#include "base/hilbert.hpp"

#include <gtest/gtest.h>

#include <map>

namespace taut::test {
namespace {

/// On the grid that has 2^bits cells along each axis.
template <std::size_t D>
void expect_steps_between_neighbours(int bits) {
  std::map<unsigned, std::array<int, D>> cell_at;
  for (unsigned number = 0; number < 1U << D * bits; ++number) {
    std::array<int, D> cell;
    std::array<std::uint32_t, D> fine;
    for (std::size_t k = 0; k < D; ++k) {
      cell[k] = static_cast<int>(number >> k * bits) % (1 << bits);
      fine[k] = cell[k] << (detail::hilbert_bits<D> - bits);
    }
    cell_at[detail::hilbert_position(fine) >> D * (detail::hilbert_bits<D> - bits)] = cell;
  }
  ASSERT_EQ(cell_at.size(), 1U << D * bits);
  for (unsigned i = 1; i < cell_at.size(); ++i) {
    int distance = 0;
    for (std::size_t k = 0; k < D; ++k) distance += std::abs(cell_at[i][k] - cell_at[i - 1][k]);
    ASSERT_EQ(distance, 1);
  }
}

TEST(Hilbert, StepsBetweenNeighbouringSquares) { expect_steps_between_neighbours<2>(8); }
TEST(Hilbert, StepsBetweenNeighbouringCubes) { expect_steps_between_neighbours<3>(5); }

}  // namespace
}  // namespace taut::test
