#include "shape/measures/tight_box.hpp"
#include "shape/probes.hpp"
#include "support/each_family.hpp"

namespace taut::test {
namespace {

using Measures = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Measures, all_families(), testing::PrintToStringParamName());

TEST_P(Measures, CalipersAgreeWithEveryEdgeAgainstEveryVertex) {
  for (const std::size_t count : {1, 2, 3, 4, 9, 40}) {
    const auto points = GetParam().planar(count, 0);
    const Hull2 hull = convex_hull(points);
    const auto& v = hull.vertices();
    const Rational size = exact_diameter(v);
    std::array<Rational, 3> least{0, 0, 0};
    for (std::size_t i = 0; i < v.size() && v.size() > 1; ++i) {
      const Exact edge = exact(v[(i + 1) % v.size()]) - exact(v[i]);
      std::array<Rational, 3> reach;
      for (const Point2& p : v) {
        const Exact offset = exact(p) - exact(v[i]);
        reach = {std::min(reach[0], dot(edge, offset)), std::max(reach[1], dot(edge, offset)),
                 std::max(reach[2], cross(edge, offset)[2])};
      }
      const Rational length = (reach[1] - reach[0]) / norm(edge);
      const Rational height = reach[2] / norm(edge);
      const std::array<Rational, 3> own{height, length * height, 2 * (length + height)};
      for (std::size_t k = 0; k < 3; ++k) least[k] = i == 0 ? own[k] : std::min(least[k], own[k]);
    }
    const auto [length, ends] = diameter(hull);
    EXPECT_TRUE(is_near(length, size, size));
    EXPECT_TRUE(is_near(length, norm(exact(points[ends[0]]) - exact(points[ends[1]])), size));
    EXPECT_TRUE(is_near(width(hull), least[0], least[0]));
    EXPECT_TRUE(is_near(min_area_rectangle(hull).area, least[1], least[1]));
    EXPECT_TRUE(is_near(min_perimeter_rectangle(hull).perimeter, least[2], least[2]));
  }
}

TEST_P(Measures, DiameterAndCentroidInSpace) {
  for (const std::size_t count : {1, 2, 3, 4, 40}) {
    const Hull3 hull = convex_hull(GetParam().spatial(count, 0));
    const auto& v = hull.vertices();
    const Rational size = exact_diameter(v);
    EXPECT_TRUE(is_near(diameter(hull).length, size, size));

    Exact sum = exact(v[0]) - (Exact{} - exact(v.back()));
    Rational total = 2;
    if (hull.dimension() >= 2) std::tie(sum, total) = std::pair(Exact{}, 0);
    for (const auto& [a, b, c] : hull.triangles()) {
      const Exact normal = cross(exact(v[b]) - exact(v[a]), exact(v[c]) - exact(v[a]));
      const Rational weight = hull.dimension() == 2 ? norm(normal) : dot(normal, exact(v[a]));
      total += weight * (hull.dimension() + 1);
      for (std::size_t k = 0; k < 3; ++k)
        sum[k] += weight * (exact(v[a])[k] + exact(v[b])[k] + exact(v[c])[k]);
    }
    const Point3 found = centroid(hull);
    EXPECT_TRUE(is_near(found.x, sum[0] / total, size) && is_near(found.y, sum[1] / total, size) &&
                is_near(found.z, sum[2] / total, size));
  }
}

TEST_P(Measures, TheBoxHoldsTheHullTightly) {
  for (const std::size_t count : {1, 2, 3, 30}) {
    const Hull3 hull = convex_hull(GetParam().spatial(count, 0));
    expect_tight(oriented_box(hull), hull, exact_diameter(hull.vertices()));
  }
}

TEST_P(Measures, PlanesNeighboursAndEdges) {
  for (const std::size_t count : {2, 3, 60}) {
    const Hull3 hull = convex_hull(GetParam().spatial(count, 0));
    const std::vector<Exact> normals = exact_normals(hull);
    const std::vector<Plane> found = planes(hull);
    const Faces across = neighbours(hull);
    const auto all_edges = edges(hull);
    ASSERT_TRUE(found.size() == normals.size() && across.size() == normals.size());
    std::size_t sides = hull.dimension() == 1 ? 1 : 0;
    for (std::size_t f = 0; f < normals.size(); ++f) {
      const Face face = hull.faces()[f];
      const Exact corner = exact(hull.vertices()[face[0]]);
      for (std::size_t k = 0; k < 3; ++k)
        EXPECT_TRUE(
            is_near(exact(found[f].normal)[k].get_d(), normals[f][k] / norm(normals[f]), 1));
      EXPECT_TRUE(is_near(found[f].offset, -dot(exact(found[f].normal), corner), norm(corner)));
      for (std::size_t i = 0; i < face.size(); ++i, ++sides) {
        const auto [a, b] = std::minmax(face[i], face[(i + 1) % face.size()]);
        const Face other = hull.faces()[across[f][i]];
        EXPECT_EQ(across[f][i] == f, hull.dimension() == 2);
        EXPECT_EQ(
            std::count(other.begin(), other.end(), a) + std::count(other.begin(), other.end(), b),
            2);
        EXPECT_TRUE(std::binary_search(all_edges.begin(), all_edges.end(), std::array{a, b}));
      }
    }
    EXPECT_EQ(all_edges.size(), hull.dimension() == 3 ? sides / 2 : sides);
  }
}

template <class Hull>
void check_simplify(const Hull& hull) {
  double last = HUGE_VAL;
  for (std::size_t budget = hull.dimension() + 1; budget < 20; budget += 3) {
    const auto [simple, given_up] = simplify(hull, budget);
    ASSERT_EQ(simple.vertices().size(), std::min(budget, hull.vertices().size()));
    ASSERT_EQ(simple.dimension(), hull.dimension());
    double farthest = 0;
    for (const auto& vertex : hull.vertices())
      farthest = std::max(farthest, nearest(simple, vertex).signed_distance);
    const double slack = 1e-12 * diameter(hull).length + DBL_TRUE_MIN;
    EXPECT_TRUE(given_up == farthest || std::abs(given_up - farthest) <= slack);
    EXPECT_LE(given_up, last + slack);
    last = given_up;
    for (std::size_t i = 0; i < simple.indices().size(); ++i) {
      const auto at = std::find(hull.indices().begin(), hull.indices().end(), simple.indices()[i]) -
                      hull.indices().begin();
      EXPECT_EQ(hull.vertices().at(at), simple.vertices()[i]);
    }
  }
  EXPECT_THROW((void)simplify(hull, hull.dimension()), InvalidInput);
}

TEST_P(Measures, SimplifyKeepsItsBudgetAndReportsTheLoss) {
  check_simplify(convex_hull(GetParam().planar(60, 0)));
  check_simplify(convex_hull(GetParam().spatial(60, 0)));
}

TEST(MeasureCases, ATiltedBoxIsItsOwnBound) {
  std::vector<Point3> corners;
  for (const double a : {0, 1}) {
    for (const double b : {0, 2}) {
      for (const double c : {0, 5})
        corners.push_back({a + 2 * b + 2 * c, 2 * a + b - 2 * c, 2 * a - 2 * b + c});
    }
  }
  EXPECT_NEAR(oriented_box(convex_hull(corners)).volume, 270, 1e-10);
}

TEST(MeasureCases, ARectangleAndACentroidInThePlane) {
  const Hull2 hull = convex_hull(std::vector<Point2>{{0, 0}, {8, 6}, {5, 10}, {-3, 4}});
  const Rectangle rectangle = min_area_rectangle(hull);
  for (const Point2& corner : rectangle.corners) {
    EXPECT_TRUE(std::any_of(hull.vertices().begin(), hull.vertices().end(), [&](const Point2& v) {
      return std::hypot(v.x - corner.x, v.y - corner.y) < 1e-12;
    }));
  }
  EXPECT_EQ(centroid(hull), (Point2{2.5, 5}));
  EXPECT_DOUBLE_EQ(lines(hull)[0].normal.x, -0.8);
  EXPECT_THROW((void)centroid(Hull2()), InvalidInput);
  EXPECT_THROW((void)oriented_box(Hull3()), InvalidInput);
}

}  // namespace
}  // namespace taut::test
