#include "exact/numbers/integer.hpp"

#include <gtest/gtest.h>

#include "support/families.hpp"
#include "support/rational.hpp"

namespace taut::test {
namespace {

using detail::Integer;

struct Twins {
  Integer ours;
  mpz_class theirs;
};

/// Long runs of ones and zeros, for the carries.
Twins draw_integer(Random& random) {
  Twins sum;
  for (std::size_t terms = random.below(6); terms > 0; --terms) {
    const double value = random.below(2) == 0 ? random.whole(-1, 1) : 0x1p52 * random.real();
    const auto places =
        static_cast<int>(random.below(2) == 0 ? 64 * random.below(20) : random.below(1300));
    sum = {sum.ours + (Integer(value) << places), sum.theirs + (mpz_class(value) << places)};
  }
  return sum;
}

/// Takes the number apart 53 bits at a time.
bool is_same(Integer ours, mpz_class theirs) {
  while (!ours.is_zero() && theirs != 0) {
    const detail::Wide top = ours.rounded().normalised();
    const int places = std::max(top.exponent - 53, 0);
    const double head = std::ldexp(top.fraction, top.exponent - places);
    ours = ours - (Integer(head) << places);
    const mpz_class rest = theirs - (mpz_class(head) << places);
    if ((abs(rest) << 50) > abs(theirs)) return false;
    theirs = rest;
  }
  return ours.is_zero() && theirs == 0;
}

TEST(Integer, ReckonsAsGmpDoes) {
  Random random(1);
  for (int round = 0; round < 5000; ++round) {
    const Twins a = draw_integer(random);
    const Twins b = draw_integer(random);
    ASSERT_TRUE(is_same(a.ours + b.ours, a.theirs + b.theirs));
    ASSERT_TRUE(is_same(a.ours - b.ours, a.theirs - b.theirs));
    ASSERT_TRUE(is_same(a.ours * b.ours, a.theirs * b.theirs));
    ASSERT_TRUE(b.ours.is_zero() || is_same(exact_quotient(a.ours * b.ours, b.ours), a.theirs));
  }
}

TEST(Integer, HoldsEveryDoubleInUnitsOfTheLeast) {
  for (const double value : {0.0, DBL_TRUE_MIN, -DBL_MIN, 0.1, -DBL_MAX})
    EXPECT_TRUE(is_same(Integer(value, -1074), mpz_class(Rational(value) / DBL_TRUE_MIN))) << value;
}

}  // namespace
}  // namespace taut::test
