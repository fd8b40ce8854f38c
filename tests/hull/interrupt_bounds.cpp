#include <utility>

#include "support/calls.hpp"
#include "support/steps.hpp"
#include "taut/interrupt.hpp"

namespace taut::test {
namespace {

TEST(Bounds, NoCallGoesMoreThanAFewPassesWithoutAskingToStop) {
  constexpr std::size_t count = 20'000;
  for (const Call& call : long_calls(count)) {
    std::uint64_t last = detail::steps_taken;
    std::uint64_t longest = 0;
    const auto ask = [&] {
      longest = std::max(longest, detail::steps_taken - std::exchange(last, detail::steps_taken));
      return false;
    };
    const InterruptScope scope(ask);
    call.run();
    ask();
    EXPECT_LT(longest, 10 * count) << call.name;
  }
}

}  // namespace
}  // namespace taut::test
