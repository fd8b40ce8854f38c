#include "cull/region.hpp"

#include <hwy/targets.h>

#include "hull/tuned/path.hpp"
#include "support/each_family.hpp"

namespace taut::test {
namespace {

using namespace detail;

template <std::size_t D>
std::size_t count_kept(const Region<D>& region, const std::vector<Point<D>>& points) {
  Sites<D> kept;
  region.keep_outside(Source<D>(points), {0, points.size()}, kept);
  return kept.size();
}

/// Points on the guide's facets, to within rounding, and its vertices exactly.
template <std::size_t D>
std::vector<Point<D>> on_boundary(const Outline<D>& outline) {
  Random random(5);
  std::vector<Point<D>> points;
  for (const auto& facet : outline.facets) {
    for (int i = 0; i < 8; ++i) {
      Vector<D> p = coordinates(outline.sites[facet.corners[i % D]].point);
      for (std::size_t k = 0; k < D && i >= 3; ++k) {
        const double share = std::abs(random.real());
        p = add(scaled(p, 1 - share), share, coordinates(outline.sites[facet.corners[k]].point));
      }
      points.push_back(std::bit_cast<Point<D>>(p));
    }
  }
  return points;
}

/// Returns how many of two workloads had a region to check.
template <std::size_t D>
int check_keeps_boundary(const std::vector<Point<D>>& points) {
  const auto outline = outline_by_size(Source<D>(points), Workers());
  int regions = 0;
  for (const std::size_t workload : {1000, 10'000'000}) {
    const auto region = outline ? Region<D>::inside(*outline, workload) : std::nullopt;
    if (!region) continue;
    ++regions;
    const std::vector<Point<D>> boundary = on_boundary(*outline);
    // Rounding moves a point by an ulp, which is deep inside a hull that is a few ulps wide. So
    // what counts is that a dropped point is no vertex of the hull with it.
    Sites<D> kept;
    region->keep_outside(Source<D>(boundary), {0, boundary.size()}, kept);
    std::vector<Point<D>> rest;
    rest.reserve(kept.size());
    for (const Site<D>& site : kept) rest.push_back(site.point);
    EXPECT_EQ(hull_by_size(Source<D>(rest), Workers()).vertices,
              hull_by_size(Source<D>(boundary), Workers()).vertices);
  }
  return regions;
}

using Regions = EachFamily;
INSTANTIATE_TEST_SUITE_P(, Regions, all_families(), testing::PrintToStringParamName());

TEST_P(Regions, NeverDropAVertex) {
  for (const std::size_t count : {5, 12, 60}) {
    check_keeps_boundary<2>(GetParam().planar(count, 1));
    check_keeps_boundary<3>(GetParam().spatial(count, 1));
  }
}

// The core is a cube that reaches nearly to the sides, and must still stay out of the corners.
TEST(Region, KeepsTheCornersOfABoxWhoseGuideLacksThem) {
  for (const double cut : {0.01, 0.05, 0.1, 0.2, 0.3}) {
    std::vector<Point2> square;
    std::vector<Point3> cube;
    for (int corner = 0; corner < 8; ++corner) {
      const auto sign = [&](int bit) { return (corner & bit) != 0 ? 1.0 : -1.0; };
      for (int axis = 0; axis < 3; ++axis) {
        const auto size = [&](int own) { return own == axis ? 1 - cut : 1; };
        cube.push_back({sign(1) * size(0), sign(2) * size(1), sign(4) * size(2)});
        if (axis < 2) square.push_back({cube.back().x, cube.back().y});
      }
    }
    EXPECT_EQ(check_keeps_boundary<2>(square), 2);
    EXPECT_EQ(check_keeps_boundary<3>(cube), 2);
  }
}

template <std::size_t D>
double share_kept(const std::vector<Point<D>>& guide, const std::vector<Point<D>>& points) {
  const auto outline = outline_by_size(Source<D>(guide), Workers());
  const auto region = Region<D>::inside(outline.value(), 1'000'000);
  return static_cast<double>(count_kept(region.value(), points)) /
         static_cast<double>(points.size());
}

TEST(Region, DropsNearlyAllOfACloudOnEveryTarget) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    for (const char* name : {"cube", "ball", "far_sliver", "heavy_tails", "vast", "unequal_axes"}) {
      SCOPED_TRACE(std::string(name) + " on " + hwy::TargetName(target));
      const Family& cloud = family(name);
      EXPECT_LT(share_kept<2>(cloud.planar(2000, 1), cloud.planar(5000, 2)), 0.05);
      EXPECT_LT(share_kept<3>(cloud.spatial(2000, 1), cloud.spatial(5000, 2)), 0.15);
    }
  }
  hwy::SetSupportedTargetsForTest(0);
}

}  // namespace
}  // namespace taut::test
