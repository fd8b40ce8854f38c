#include "exact/perturbed.hpp"

#include <gtest/gtest.h>

#include "base/source.hpp"
#include "support/families.hpp"
#include "support/rational.hpp"

namespace taut::test {
namespace {

TEST(Perturbation, AgreesWithReallyMovingThePoints) {
  int checked = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const auto points = family(seed % 3 == 0 ? "line" : "signed_zeros").spatial(4 + seed % 3, seed);
    const auto sites = detail::Source<3>(points).distinct_sites();
    if (sites.size() < 4) continue;
    ++checked;
    std::array<Exact, 4> moved;
    for (std::size_t i = 0; i < 4; ++i) {
      moved[i] = exact(sites[i].point);
      for (std::size_t axis = 0; axis < 3; ++axis) {
        moved[i][axis] += Rational(1) >> (12U << (3 * (3 - i) + axis));
      }
    }
    std::array<std::uint32_t, 4> order{0, 1, 2, 3};
    for (std::uint64_t k = 0; k < seed % 24; ++k) std::next_permutation(order.begin(), order.end());
    const auto [a, b, c, p] = order;
    const Exact normal = cross(moved[b] - moved[a], moved[c] - moved[a]);
    ASSERT_EQ(detail::is_above(sites.data(), a, b, c, p), dot(normal, moved[p] - moved[a]) > 0);
    ASSERT_EQ(detail::shadow_turns_left(sites.data(), a, b, c), normal[2] > 0);
  }
  EXPECT_GT(checked, 200);
}

}  // namespace
}  // namespace taut::test
