#include <gtest/gtest.h>

#include <climits>
#include <random>

#include "exact/numbers/dyadic.hpp"
#include "exact/numbers/extended.hpp"
#include "support/rational.hpp"

namespace taut::test {
namespace {

using namespace detail;

/// Long runs of ones and zeros make carries, ties and cancellation common.
std::uint64_t streaky(std::mt19937_64& random) {
  std::uint64_t word = random() % 4 == 0 ? random() : 0;
  for (std::uint64_t runs = random() % 4; runs > 0; --runs) word ^= UINT64_MAX >> random() % 64;
  return word;
}

/// Its exponent is within `spread` of zero, and it may be subnormal.
double any_double(std::mt19937_64& random, int spread) {
  const int exponent = static_cast<int>(random() % (2 * spread + 1)) - spread;
  const double size = std::ldexp(static_cast<double>(streaky(random) >> 11 | 1ULL << 52),
                                 std::min(exponent, 1023) - 52);
  return random() % 2 == 0 ? size : -size;
}

constexpr std::array spreads{1, 40, 140, 1074};

Rational scaled(const Rational& value, int exponent) {
  return exponent < 0 ? Rational(value >> -exponent) : Rational(value << exponent);
}

/// To so many significant bits, none worth less than 2^least; ties go to even.
Rational nearest(const Rational& value, int bits, int least = INT_MIN) {
  if (value == 0) return 0;
  int exponent = static_cast<int>(mpz_sizeinbase(value.get_num_mpz_t(), 2) -
                                  mpz_sizeinbase(value.get_den_mpz_t(), 2)) -
                 bits;
  if (scaled(abs(value), -exponent - bits) >= 1) ++exponent;
  exponent = std::max(exponent, least);
  const Rational raised = scaled(abs(value), -exponent) + Rational(1, 2);
  mpz_class whole(raised);
  if (whole == raised && whole % 2 == 1) --whole;
  return scaled(whole * sgn(value), exponent);
}

testing::AssertionResult is_nearest_double(double found, const Rational& truth) {
  const Rational expected = nearest(truth, 53, -1074);
  if (abs(expected) > DBL_MAX ? found == sgn(truth) * HUGE_VAL
                              : std::isfinite(found) && found == expected)
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << found << " for " << expected.get_d();
}

Rational value_of(Extended number) {
  if (number == 0) return 0;
  const int exponent = ilogb(number);
  number = ldexp(number, -exponent);
  const auto high = static_cast<double>(number);
  return scaled(Rational(high) + static_cast<double>(number - high), exponent);
}

TEST(Dyadic, PolynomialsOfDegreeFiveAreExact) {
  std::mt19937_64 random(1);
  for (int trial = 0; trial < 4000; ++trial) {
    Dyadic found(1);
    Rational truth = 1;
    for (int degree = 0; degree < 5; ++degree) {
      const double a = any_double(random, spreads[trial % 4]);
      const double b = random() % 50 == 0 ? a : any_double(random, spreads[trial % 4]);
      const double c = random() % 2 == 0 ? 0 : any_double(random, spreads[trial % 4]);
      found = Dyadic(c) + found * difference(a, b);
      truth = c + truth * (Rational(a) - b);
    }
    // Taking away the leading part again and again shows all the bits.
    for (int part = 0; part < (trial < 100 ? 300 : 3); ++part) {
      ASSERT_EQ(static_cast<int>(found.sign()), sgn(truth)) << trial;
      const Wide top = found.rounded();
      const Rational taken = scaled(top.fraction, top.exponent);
      ASSERT_LE(abs(truth - taken), abs(truth) * DBL_EPSILON) << trial;
      found = found - Dyadic(top);
      truth -= taken;
    }
  }
}

TEST(Dyadic, TheWidestProductFits) {
  const Dyadic wide = difference(DBL_MAX, -DBL_TRUE_MIN) + Dyadic(DBL_MAX);
  const Dyadic fourth = wide * wide * wide * wide;
  EXPECT_EQ((fourth * wide + fourth * wide).sign(), Sign::positive);
  EXPECT_EQ(quotient(fourth * Dyadic(3), fourth), 3);
}

TEST(Dyadic, QuotientsAreRoundedOnce) {
  std::mt19937_64 random(2);
  for (int trial = 0; trial < 20000; ++trial) {
    std::array<double, 4> v;
    for (double& value : v) value = any_double(random, spreads[trial % 4]);
    if (v[2] == v[3]) continue;
    const Dyadic bottom = difference(v[2], v[3]);
    ASSERT_TRUE(is_nearest_double(quotient(difference(v[0], v[1]), bottom),
                                  (Rational(v[0]) - v[1]) / (Rational(v[2]) - v[3])));
    // These are exact, and often halfway between two doubles.
    ASSERT_TRUE(is_nearest_double(quotient(difference(v[0], v[1]) * bottom, bottom + bottom),
                                  (Rational(v[0]) - v[1]) / 2));
  }
}

TEST(Extended, EachOperationIsRoundedToSixtyFourBits) {
  std::mt19937_64 random(3);
  for (int trial = 0; trial < 20000; ++trial) {
    const auto draw = [&] {
      const double high = any_double(random, spreads[trial % 4]);
      const double low = high * 0x1p-53 * any_double(random, 4);
      const Extended sum = Extended(high) + low;
      EXPECT_EQ(value_of(sum), nearest(Rational(high) + low, 64));
      return sum;
    };
    const Extended a = draw();
    const Extended b = random() % 50 == 0 ? a : draw();
    const Rational x = value_of(a);
    const Rational y = value_of(b);
    ASSERT_EQ(value_of(a + b), nearest(x + y, 64));
    ASSERT_EQ(value_of(a - b), nearest(x - y, 64));
    ASSERT_EQ(value_of(a * b), nearest(x * y, 64));
    ASSERT_EQ(value_of(a / b), nearest(x / y, 64));
    ASSERT_EQ(value_of(sqrt(abs(a))), nearest(square_root(abs(x)), 64));
    ASSERT_EQ(std::tuple(a<b, a == b, a> 0), std::tuple(x<y, x == y, x> 0));
    ASSERT_TRUE(is_nearest_double(static_cast<double>(a * b), value_of(a * b)));
  }
}

TEST(Extended, ZerosKeepTheirSignsAndInfinityIsAboveAll) {
  for (const double a : {0.0, -0.0, 1.0, -1.0}) {
    for (const double b : {0.0, -0.0, 1.0, -1.0}) {
      const auto bits = [](auto value) {
        return std::bit_cast<std::uint64_t>(static_cast<double>(value));
      };
      EXPECT_EQ(bits(Extended(a) + b), bits(a + b));
      EXPECT_EQ(bits(Extended(a) - b), bits(a - b));
      EXPECT_EQ(bits(Extended(a) * b), bits(a * b));
      EXPECT_EQ(Extended(a) == b, a == b);
    }
  }
  EXPECT_EQ(static_cast<double>(sqrt(Extended(0))), 0);
  EXPECT_TRUE(Extended(DBL_MAX) * DBL_MAX * DBL_MAX < HUGE_VAL);
  EXPECT_EQ(static_cast<double>(Extended(-1) / 0), -HUGE_VAL);
}

#if defined(__SIZEOF_INT128__)
TEST(Int128, ThePortableKindAgreesWithTheCompilers) {
  using Native = __uint128_t;
  const auto native = [](portable::Int128 value) {
    return Native{static_cast<std::uint64_t>(value >> 64)} << 64 |
           static_cast<std::uint64_t>(value);
  };
  std::mt19937_64 random(4);
  for (int trial = 0; trial < 20000; ++trial) {
    const auto high = static_cast<std::int64_t>(streaky(random));
    const std::uint64_t low = streaky(random);
    const portable::Int128 a = portable::Int128(high) << 64 | low;
    const portable::Int128 b = portable::Int128(streaky(random)) * high;
    const Native x = static_cast<Native>(high) << 64 | low;
    const Native y = native(b);
    const int places = trial % 128;
    ASSERT_TRUE(native(a) == x && native(high) == static_cast<Native>(high));
    ASSERT_TRUE(native(a + b) == x + y && native(a - b) == x - y && native(a * b) == x * y);
    ASSERT_TRUE(native(a & b) == (x & y) && native(a << places) == x << places);
    ASSERT_TRUE(native(a >> places) == static_cast<Native>(static_cast<Int128>(x) >> places));
    ASSERT_EQ(a < b, static_cast<Int128>(x) < static_cast<Int128>(y));
  }
}
#endif

}  // namespace
}  // namespace taut::test
