// The filters other than those of the two determinants, on values that rounding cannot tell apart.
#include <gtest/gtest.h>

#include "exact/abscissa.hpp"
#include "exact/directions.hpp"
#include "support/families.hpp"
#include "support/rational.hpp"

namespace taut::test {
namespace {

using detail::Abscissa;

/// The two differences round by nearly half an ulp in opposite ways, and the terms nearly cancel.
TEST(CloseCalls, ADotProductHasItsTrueSign) {
  Random random(0);
  const Point3 q{-0x1.FFFp-54, 0x1.FFFp-54, 0};
  for (int trial = 0; trial < 20'000; ++trial) {
    const Point3 p{1.01 + random.real() / 128, 1.01 + random.real() / 128, 0};
    const double x = 1.8 + random.real() / 8;
    const Point3 direction{x, -x * p.x / p.y + random.whole(-3, 3) * 0x1p-52, 0};
    ASSERT_EQ(static_cast<int>(detail::dot_sign(p, q, direction)),
              sgn(dot(exact(p) - exact(q), exact(direction))));
  }
}

TEST(CloseCalls, ACrossingIsOrderedAmongTheDoublesNextToIt) {
  const std::vector<Point2> ends = family("cube").planar(4000, 0);
  for (std::size_t i = 0; i < ends.size(); i += 4) {
    const Segment s{ends[i], ends[i + 1]};
    const Segment t{ends[i + 2], ends[i + 3]};
    const Exact along_s = exact(s.to) - exact(s.from);
    const Exact along_t = exact(t.to) - exact(t.from);
    const Rational x = s.from.x + along_s[0] * cross(exact(t.from) - exact(s.from), along_t)[2] /
                                      cross(along_s, along_t)[2];
    for (const double toward : {-HUGE_VAL, x.get_d(), HUGE_VAL}) {
      const double near = std::nextafter(x.get_d(), toward);
      ASSERT_EQ(static_cast<int>(compare(Abscissa(s, t), Abscissa(near))), sgn(x - near));
    }
  }
}

}  // namespace
}  // namespace taut::test
