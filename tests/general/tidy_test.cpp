#include <numeric>

#include "support/each_cloud.hpp"

namespace taut::test {
namespace {

double height(std::span<const double> plane, std::span<const double> point) {
  return std::inner_product(point.begin(), point.end(), plane.begin(), plane.back());
}

/// No point is farther than the error above a plane of either hull, and no corner off its own.
void check_promises(const Cloud& points, const TidyN& tidied, double tolerance) {
  const double slack = 1e-14;
  EXPECT_LE(tidied.error, tolerance);
  for (const Rows<double>& all : {planes(tidied.hull), tidied.planes}) {
    for (std::size_t f = 0; f < all.size(); ++f) {
      for (std::size_t i = 0; i < points.size(); ++i)
        ASSERT_LE(height(all[f], points[i]), 2 * tidied.error + slack);
    }
  }
  const Faces around = tidied.neighbours();
  for (std::size_t f = 0; f < tidied.faces.size(); ++f) {
    EXPECT_FALSE(around[f].empty());
    for (const std::uint32_t corner : tidied.faces[f])
      ASSERT_NEAR(height(tidied.planes[f], tidied.vertices()[corner]), 0, tidied.error + slack);
  }
  EXPECT_TRUE(std::ranges::is_sorted(tidied.triangulation.faces));
}

TEST(TidyN, GivesATurnedLatticeItsCubeBack) {
  for (const auto& [side, width] : {std::pair(5, 4), {3, 5}, {2, 6}}) {
    const Cloud points = rotated(lattice(side, width), 1);
    const HullN hull = hull_of(points);
    ASSERT_GT(hull.faces().size(), 2 * width);
    const TidyN tidied = tidy(hull);
    EXPECT_EQ(tidied.vertices().size(), 1U << width);
    ASSERT_EQ(tidied.faces.size(), 2 * width);
    for (const Face face : tidied.faces) EXPECT_EQ(face.size(), 1U << (width - 1));
    EXPECT_NEAR(tidied.volume(), std::pow(side - 1, width), 1e-10);
    check_promises(points, tidied, 1e-12);
  }
}

TEST(TidyN, LaysFlatWhatIsFlatButForRounding) {
  const Cloud cube = lattice(3, 3);
  for (const std::size_t width : {4, 6}) {
    std::vector<double> entries(cube.size() * width);
    for (std::size_t i = 0; i < cube.size(); ++i) std::ranges::copy(cube[i], &entries[i * width]);
    for (const Cloud& points : {Cloud(entries, width), rotated({entries, width}, 2)}) {
      const TidyN tidied = tidy(hull_of(points));
      EXPECT_EQ(tidied.dimension(), 3);
      EXPECT_EQ(tidied.vertices().size(), 8);
      EXPECT_EQ(tidied.faces.size(), 6);
      EXPECT_EQ(tidied.volume(), 0);
      EXPECT_NEAR(tidied.area(), width == 4 ? 8 : 0, 1e-12);
      check_promises(points, tidied, 1e-12);
    }
  }
}

TEST(TidyN, LeavesAHullInGeneralPositionAlone) {
  const HullN hull = hull_of(cloud_family("bell").points(300, 5, 1));
  for (const TidyN& tidied : {tidy(hull), tidy(hull, 0)}) {
    EXPECT_TRUE(tidied.hull == hull && tidied.faces == hull.faces() &&
                tidied.triangulation.simplices == hull.simplices());
    EXPECT_EQ(tidied.error, 0);
  }
  EXPECT_THROW(static_cast<void>(tidy(hull, -1)), InvalidInput);
}

TEST(TidyN, ErrorsDoNotAddUp) {
  for (const std::string name : {"sphere", "clipped", "sheet", "shares", "slanted"}) {
    for (const std::size_t width : {1, 2, 4}) {
      const Cloud points = cloud_family(name).points(200, width, 1);
      for (const double tolerance : {1e-9, 0.02, 0.3, 100.0}) {
        SCOPED_TRACE(testing::Message() << name << " " << width << " " << tolerance);
        check_promises(points, tidy(hull_of(points), tolerance), tolerance);
      }
    }
  }
  const HullN ball = hull_of(cloud_family("sphere").points(400, 4, 1));
  EXPECT_LT(tidy(ball, 0.3).vertices().size(), 80);
  EXPECT_EQ(tidy(ball, 3).dimension(), 0);
}

using TidyClouds = EachCloud;
INSTANTIATE_TEST_SUITE_P(, TidyClouds, all_clouds(), testing::PrintToStringParamName());

TEST_P(TidyClouds, HaveUnitNormalsAndEveryVertexInAFace) {
  for (const std::size_t count : {2, 4, 25}) {
    const TidyN tidied = tidy(hull_of(GetParam().points(count, 4, count)));
    std::vector<bool> is_met(tidied.vertices().size(), tidied.dimension() == 0);
    for (std::size_t f = 0; f < tidied.faces.size(); ++f) {
      const auto normal = tidied.planes[f].first(4);
      EXPECT_NEAR(std::inner_product(normal.begin(), normal.end(), normal.begin(), 0.0), 1, 1e-14);
      for (const std::uint32_t corner : tidied.faces[f]) is_met[corner] = true;
    }
    EXPECT_EQ(std::ranges::count(is_met, false), 0);
  }
}

}  // namespace
}  // namespace taut::test
