#include "shape/probes.hpp"
#include "support/each_family.hpp"

namespace taut::test {
namespace {

using Inertia = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Inertia, all_families(), testing::PrintToStringParamName());

/// Sums signed simplices from the origin, and integrates each by a rule that is exact for
/// quadratics: the values at its corners and at the middles of its edges.
class Integrals {
 public:
  void add(const Rational& size, std::vector<Exact> corners) {
    corners.emplace_back();
    const bool is_solid = corners.size() == 4;
    for (std::size_t a = 0; a < corners.size(); ++a) {
      if (is_solid) sample(corners[a], -size / 20);
      for (std::size_t b = 0; b < a; ++b) {
        Exact middle;
        for (std::size_t k = 0; k < 3; ++k) middle[k] = (corners[a][k] + corners[b][k]) / 2;
        sample(middle, size / (is_solid ? 5 : 3));
      }
    }
  }

  template <class Tensor>
  void check(const Tensor& found) const {
    for (std::size_t i = 0; i < found.size(); ++i) {
      for (std::size_t j = 0; j < found.size(); ++j) {
        EXPECT_TRUE(is_near(found[i][j], entry(i, j), square_root(entry(i, i) * entry(j, j))))
            << i << j;
        EXPECT_EQ(found[i][j], found[j][i]);
      }
    }
  }

 private:
  void sample(const Exact& p, const Rational& weight) {
    mass_ += weight;
    for (std::size_t i = 0; i < 3; ++i) {
      first_[i] += weight * p[i];
      for (std::size_t j = 0; j < 3; ++j) second_[i][j] += weight * p[i] * p[j];
    }
  }

  [[nodiscard]] Rational entry(std::size_t i, std::size_t j) const {
    if (mass_ == 0) return 0;
    const auto central = [&](std::size_t a, std::size_t b) -> Rational {
      return second_[a][b] - first_[a] * first_[b] / mass_;
    };
    if (i != j) return -central(i, j);
    return central(0, 0) + central(1, 1) + central(2, 2) - central(i, i);
  }

  Rational mass_;
  Exact first_;
  std::array<Exact, 3> second_;
};

TEST_P(Inertia, OfALaminaIsTheExactIntegral) {
  for (const std::size_t count : {1, 2, 3, 30}) {
    const Hull2 hull = convex_hull(GetParam().planar(count, 0));
    Integrals integrals;
    Exact from = exact(hull.vertices().back());
    for (const Point2& to : hull.vertices()) {
      integrals.add(cross(from, exact(to))[2] / 2, {from, exact(to)});
      from = exact(to);
    }
    integrals.check(inertia(hull));
  }
}

TEST_P(Inertia, OfASolidIsTheExactIntegral) {
  for (const std::size_t count : {1, 2, 3, 4, 14}) {
    const Hull3 hull = convex_hull(GetParam().spatial(count, 0));
    Integrals integrals;
    for (const auto& triangle : hull.triangles()) {
      std::vector<Exact> c(3);
      for (std::size_t k = 0; k < 3; ++k) c[k] = exact(hull.vertices()[triangle[k]]);
      if (hull.dimension() == 3) integrals.add(dot(cross(c[0], c[1]), c[2]) / 6, c);
    }
    integrals.check(inertia(hull));
  }
}

TEST(InertiaCases, ABoxHasTheTextbookValuesWhereverItLies) {
  for (const double offset : {0.0, 1e15}) {
    std::vector<Point3> corners(8);
    for (int i = 0; i < 8; ++i)
      corners[i] = {offset + (i & 4), offset + (i & 1), (i & 2) / 2.0 - offset};
    const std::array<std::array<double, 3>, 3> expected{
        {{2.0 / 3, 0, 0}, {0, 17.0 / 3, 0}, {0, 0, 17.0 / 3}}};
    EXPECT_EQ(inertia(convex_hull(corners)), expected);
  }
}

TEST(InertiaCases, ARightTriangleHasTheTextbookValues) {
  const std::array<std::array<double, 2>, 2> expected{{{4.5, 4.5}, {4.5, 18}}};
  EXPECT_EQ(inertia(convex_hull(std::vector<Point2>{{0, 0}, {6, 0}, {0, 3}})), expected);
}

TEST(InertiaCases, AnEmptyHullHasNone) {
  EXPECT_THROW((void)inertia(Hull2()), InvalidInput);
  EXPECT_THROW((void)inertia(Hull3()), InvalidInput);
}

}  // namespace
}  // namespace taut::test
