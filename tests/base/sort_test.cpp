#include "base/sort.hpp"

#include "support/each_family.hpp"

namespace taut::test {
namespace {

using Sort = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Sort, all_families(), testing::PrintToStringParamName());

TEST_P(Sort, AgreesWithTheStandardSort) {
  for (const std::size_t count : {1, 24, 25, 2047, 2048, 20000}) {
    std::vector<double> values;
    for (const Point2& p : GetParam().planar(count, 0)) values.push_back(p.x);
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    const auto ours = detail::sorted(
        count, [&](std::size_t i) { return values[i]; }, [](double value) { return value; }, *low,
        *high, std::less<>(), detail::Workers(2, count));
    std::sort(values.begin(), values.end());
    EXPECT_TRUE(std::equal(ours.begin(), ours.end(), values.begin(), values.end()));
  }
}

}  // namespace
}  // namespace taut::test
