#include "exact/predicates.hpp"

#include "exact/stages/stages.hpp"
#include "support/each_family.hpp"
#include "support/rational.hpp"

namespace taut::test {
namespace {

using namespace detail;

Rational truth(const CrossInput& p) {
  return cross(exact(p[1]) - exact(p[0]), exact(p[3]) - exact(p[2]))[2];
}

Rational truth(const HeightInput& p) {
  const Exact a = exact(p[0]);
  return dot(cross(exact(p[1]) - a, exact(p[2]) - a), exact(p[3]) - a);
}

Estimate estimate(const CrossInput& p) { return estimate_cross(p[0], p[1], p[2], p[3]); }
Estimate estimate(const HeightInput& p) { return Normal(p[0], p[1], p[2]).height(p[0], p[3]); }

int whole_predicate(const CrossInput& p) {
  return static_cast<int>(detail::cross_sign(p[0], p[1], p[2], p[3]));
}
int whole_predicate(const HeightInput& p) {
  return static_cast<int>(level(p[0], p[1], p[2], p[3]));
}

bool is_close(Wide value, const Rational& expected) {
  Rational got = value.fraction;
  value.exponent < 0 ? got >>= -value.exponent : got <<= value.exponent;
  return abs(got - expected) <= abs(expected) * 0x1p-50;
}

enum class Stage { filter, fixed_point, expansion, big_integer };

/// Checks every stage that gives an answer, and returns the first of them.
template <class Input>
Stage check_stages(const Input& points) {
  const Rational expected = truth(points);
  EXPECT_EQ(whole_predicate(points), sgn(expected));
  EXPECT_TRUE(is_close(big_integer_value(points), expected));
  Stage first = Stage::big_integer;
  if (const auto value = expansion_value(points)) {
    EXPECT_TRUE(is_close(*value, expected));
    first = Stage::expansion;
  }
  if (const auto sign = fixed_point_sign(points)) {
    EXPECT_EQ(static_cast<int>(*sign), sgn(expected));
    first = Stage::fixed_point;
  }
  const Estimate rounded = estimate(points);
  if (std::isfinite(rounded.value) && std::isfinite(rounded.error)) {
    EXPECT_LE(abs(rounded.value - expected), rounded.error);
  }
  return rounded.has_sure_sign() ? Stage::filter : first;
}

using Predicates = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Predicates, all_families(), testing::PrintToStringParamName());

TEST_P(Predicates, EveryStageAgreesWithRationals) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const auto flat = GetParam().planar(60, seed);
    const auto solid = GetParam().spatial(60, seed);
    for (std::size_t i = 0; i < 60; i += 4) {
      check_stages(CrossInput{flat[i], flat[i + 1], flat[i + 2], flat[i + 3]});
      check_stages(CrossInput{flat[i], flat[i + 1], flat[i], flat[i + 2]});
      check_stages(HeightInput{solid[i], solid[i + 1], solid[i + 2], solid[i + 3]});
    }
  }
}

TEST(Stages, NearlyCoplanarPointsAtEveryScale) {
  Random random(1);
  for (int exponent = -1074; exponent <= 1020; exponent += 2) {
    const auto value = [&] { return std::ldexp(random.real(), exponent); };
    const Point3 a{value(), value(), value()};
    const Point3 b{value(), value(), value()};
    const Point3 c{value(), value(), value()};
    const Point3 p{a.x + (b.x - c.x), a.y + (b.y - c.y), a.z + (b.z - c.z)};
    check_stages(HeightInput{a, b, c, p});
    check_stages(CrossInput{{{a.x, a.y}, {p.x, p.y}, {c.x, c.y}, {b.x, b.y}}});
  }
}

TEST(Stages, EachDecidesItsOwnKindOfPlanarInput) {
  const auto on_diagonal = [](double a, double b, double c) {
    return check_stages(CrossInput{{{a, a}, {b, b}, {a, a}, {c, c}}});
  };
  EXPECT_EQ(check_stages(CrossInput{{{0, 0}, {1, 0}, {0, 0}, {0, 1}}}), Stage::filter);
  EXPECT_EQ(on_diagonal(1, 20, 300), Stage::fixed_point);
  EXPECT_EQ(on_diagonal(0.1, 0.2, 0.7), Stage::fixed_point);
  EXPECT_EQ(on_diagonal(-DBL_MAX, 0, DBL_MAX), Stage::fixed_point);
  EXPECT_EQ(on_diagonal(1e-30, 0.1, 1e30), Stage::expansion);
  EXPECT_EQ(on_diagonal(DBL_TRUE_MIN, 1, DBL_MAX), Stage::big_integer);
}

TEST(Stages, EachDecidesItsOwnKindOfSpatialInput) {
  const auto on_plane = [](double a, double b, double c) {
    return check_stages(HeightInput{{{a, a, b}, {b, b, c}, {c, c, a}, {a, a, c}}});
  };
  EXPECT_EQ(check_stages(HeightInput{{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}), Stage::filter);
  EXPECT_EQ(on_plane(1, 20, 300), Stage::fixed_point);
  EXPECT_EQ(on_plane(-DBL_MAX, 0, DBL_MAX), Stage::fixed_point);
  EXPECT_EQ(on_plane(1e-30, 0.1, 1e30), Stage::expansion);
  EXPECT_EQ(on_plane(DBL_TRUE_MIN, 1, DBL_MAX), Stage::big_integer);
}

TEST(Stages, EqualRoundedProductsAreNotTakenForZero) {
  // The differences round; the products round; they underflow; they overflow.
  const double n = 0x1p27 + 1;
  for (const CrossInput& points :
       {CrossInput{{{0x1p-80, 0}, {1, 1}, {0, 0}, {2, 2}}},
        CrossInput{{{0, 0}, {n, n + 1}, {0, 0}, {n - 1, n}}},
        CrossInput{{{0, 0}, {0x1p-600, 0x1p-601}, {0, 0}, {0x1p-600, 0x1p-600}}},
        CrossInput{{{0, 0}, {0x1p600, 0x1p601}, {0, 0}, {0x1p600, 0x1p600}}}}) {
    check_stages(points);
    EXPECT_NE(whole_predicate(points), 0);
  }
}

/// Each difference here is just over 1 and rounds down by nearly half an ulp, and so do some of the
/// products. Random points never come so near the bounds.
TEST(Stages, TheBoundsHoldWhereEveryRoundingGoesOneWay) {
  Random random(2);
  const double o = -0x1.FFFp-54;
  const auto over_one = [&] { return 1 + random.whole(0, 1 << 30) * 0x1p-52; };
  for (int trial = 0; trial < 3000; ++trial) {
    const Point3 far{over_one(), over_one(), over_one()};
    check_stages(CrossInput{{{o, o}, {far.x, o}, {o, o}, {o, far.y}}});
    check_stages(HeightInput{{{o, o, o}, {far.x, o, o}, {o, far.y, o}, {o, o, far.z}}});
  }
}

TEST(Stages, AnUnderflowedMinorDoesNotFoolTheFilter) {
  // The large term's minor, 2^-1080, rounds to zero; the small term has the other sign.
  const HeightInput points{
      {{0, 0, 0}, {0x1p-540, 0, 0}, {0, 0x1p-540, 0x1p-400}, {0, 0x1p800, 0x1p1000}}};
  EXPECT_NE(check_stages(points), Stage::filter);
  EXPECT_EQ(whole_predicate(points), 1);
}

}  // namespace
}  // namespace taut::test
