#include "support/each_cloud.hpp"
#include "support/steps.hpp"

namespace taut::test {
namespace {

double steps_for(const Cloud& points, Algorithm algorithm) {
  return steps_of([&] { static_cast<void>(hull_of(points, {algorithm, 1})); });
}

/// A simplex, and points inside it.
Cloud few_vertices(std::size_t count, std::size_t width) {
  std::vector<double> entries = cloud_family("cube").points(count, width, 1).entries();
  for (std::size_t i = 0; i <= width; ++i) {
    for (std::size_t k = 0; k < width; ++k)
      entries[i * width + k] = i == k ? 4.0 * static_cast<double>(width) : -2;
  }
  return {entries, width};
}

TEST(Bounds, TheTunedPathTakesConstantStepsForEachPointOfASphereIn4D) {
  std::vector<double> costs;
  for (const double count : {5000, 40000})
    costs.push_back(steps_for(cloud_family("sphere").points(static_cast<std::size_t>(count), 4, 1),
                              Algorithm::automatic) /
                    count);
  EXPECT_TRUE(stays_flat(costs, 1.15));
}

TEST(Bounds, InsertionIsQuadraticOnACyclicPolytopeIn4D) {
  std::vector<double> costs;
  for (const int count : {50, 100, 200}) {
    costs.push_back(steps_for(cyclic(count, 4), Algorithm::incremental) / (count * count));
  }
  EXPECT_TRUE(stays_flat(costs, 1.5));
}

TEST(Bounds, WrappingIsLinearIn4DWhenFacetsAreFew) {
  for (const Algorithm algorithm : {Algorithm::gift_wrapping, Algorithm::chan}) {
    std::vector<double> costs;
    for (const double count : {1000, 16000})
      costs.push_back(steps_for(few_vertices(static_cast<std::size_t>(count), 4), algorithm) /
                      count);
    EXPECT_TRUE(stays_flat(costs, 1.2));
  }
}

TEST(Bounds, ChansGroupsSaveMostOfGiftWrappingsStepsIn4D) {
  const Cloud points = cloud_family("bell").points(20000, 4, 1);
  EXPECT_LT(3 * steps_for(points, Algorithm::chan), steps_for(points, Algorithm::gift_wrapping));
}

TEST(Bounds, ExtremePointsAreLinearWhenVerticesAreFew) {
  std::vector<double> costs;
  for (const double count : {500, 8000}) {
    const Cloud points = few_vertices(static_cast<std::size_t>(count), 10);
    costs.push_back(steps_of([&] { EXPECT_EQ(extreme_points(view_of(points), 1).size(), 11); }) /
                    count);
  }
  EXPECT_TRUE(stays_flat(costs, 1.2));
}

TEST(Bounds, LocatingMeetsFewOfTheFacesIn4D) {
  const HullN hull = hull_of(cloud_family("sphere").points(10000, 4, 1));
  const Cloud queries = cloud_family("sphere").points(1000, 4, 2);
  static_cast<void>(hull.locate(queries[0]));
  const auto steps = steps_of([&] { static_cast<void>(locate(hull, view_of(queries), 1)); });
  EXPECT_GE(steps, 1000);
  EXPECT_LT(steps, 1000 * 200);
}

}  // namespace
}  // namespace taut::test
