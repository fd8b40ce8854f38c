#include "taut/globe.hpp"

#include <set>

#include "globe/direction.hpp"
#include "support/families.hpp"
#include "support/globe_oracle.hpp"
#include "support/places.hpp"
#include "support/rational.hpp"
#include "support/refusal.hpp"

namespace taut::test {
namespace {

PointView2 lon_lat_view(std::span<const Point2> places) {
  return {reinterpret_cast<const double*>(places.data()), places.size()};
}

/// By Taylor's series in 256 bits.
Rational fine_sine(const Rational& degrees) {
  const mpf_class pi("3.14159265358979323846264338327950288419716939937510582097494459", 256);
  const mpf_class x(pi * mpf_class(degrees, 256) / 180, 256);
  mpf_class term(x, 256);
  mpf_class sum(x, 256);
  for (int n = 2; n < 120; n += 2) sum += (term *= -x * x / (n * (n + 1)));
  return Rational(sum);
}

TEST(Globe, SinesAreWithinHalfALastPlace) {
  Random random(1);
  for (int i = 0; i < 4000; ++i) {
    const double degrees = i < 90 ? i + 0.5 : std::ldexp(360 * random.real(), -(i % 4) * (i % 11));
    const auto [cosine, sine] = detail::cos_sin(degrees);
    for (const auto& [value, angle] :
         {std::pair<double, Rational>(sine, degrees),
          std::pair<double, Rational>(cosine, 90 - Rational(degrees))}) {
      EXPECT_LE(abs(value - fine_sine(angle)), 0.501 * std::ldexp(1, std::ilogb(value) - 52))
          << degrees;
    }
  }
  EXPECT_EQ(detail::cos_sin(30).sine, 0.5);
  EXPECT_EQ(detail::cos_sin(45).sine, detail::cos_sin(45).cosine);
  EXPECT_EQ(detail::cos_sin(0x1p70), detail::cos_sin(304));
}

TEST(Globe, OnePlaceHasManyNames) {
  const auto shape = [](const std::vector<Point2>& places) { return globe_hull(places).shape(); };
  EXPECT_EQ(shape({{180, 12.3}, {-180, 12.3}, {540, 12.3}}), GlobeShape::point);
  EXPECT_EQ(shape({{350.25, -7}, {-9.75, -7}}), GlobeShape::point);
  EXPECT_EQ(shape({{12.34, 90}, {-77.7, 90}}), GlobeShape::point);
  EXPECT_EQ(shape({{12.34, 1.1}, {12.34, 47.3}, {12.34, -33.3}, {0, 90}}), GlobeShape::arc);
  EXPECT_EQ(shape({{12.25, 80.1}, {-167.75, 70.7}, {12.25, 33.3}}), GlobeShape::arc);
  EXPECT_EQ(shape({{170.1, 0}, {-173.3, 0}, {179.9, 0}}), GlobeShape::arc);
}

TEST(Globe, MatchesTheOracleInEveryShapeHoweverItIsSplit) {
  std::set<GlobeShape> shapes;
  for (std::uint64_t seed = 0; seed < 2500; ++seed) {
    SCOPED_TRACE(seed);
    const std::vector<Point2> places = awkward_places(seed % 14, seed);
    const GlobeHull hull = globe_hull(places);
    ASSERT_TRUE(is_globe_hull_of(hull, places));
    shapes.insert(hull.shape());
    const std::span all(places);
    ASSERT_EQ(merge(globe_hull(all.first(all.size() / 2)), globe_hull(all.subspan(all.size() / 2))),
              hull);
    ASSERT_EQ(restore_globe_hull(hull.spanning_points(), hull.input_size()), hull);
  }
  EXPECT_EQ(shapes.size(), 10);
}

TEST(Globe, CullingKeepsEveryVertex) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const std::vector<Point2> places = awkward_places(600, seed);
    ASSERT_TRUE(is_globe_hull_of(globe_hull(places), places)) << seed;
  }
  for (const Point2 centre : {Point2{10, 45}, {180, -20}, {0, 90}, {77, -89.99999}}) {
    for (const double radius : {1e-11, 5e-6, 1.0, 89.9, 120.0}) {
      const std::vector<Point2> places = places_in_cap(1500, centre, radius, 1);
      ASSERT_TRUE(is_globe_hull_of(globe_hull(places), places)) << centre.y << " " << radius;
    }
  }
}

TEST(Globe, ManyBlocksGroupsAndThreadsAgree) {
  std::vector<Point2> places = places_in_cap(300'000, {179, 60}, 40, 2);
  for (std::size_t i = 0; i < 9000; ++i) places[30 * i] = {static_cast<double>(i) / 25, 15};
  const GlobeHull hull = globe_hull(places, 1);
  EXPECT_EQ(hull.indices().size(), 9000);
  EXPECT_EQ(globe_hull(places, 4), hull);
  GlobeAccumulator whole;
  GlobeGroupAccumulator groups;
  for (std::size_t first = 0; first < places.size(); first += 10'000) {
    const PointView2 block = lon_lat_view(std::span(places).subspan(first, 10'000));
    whole.add(block);
    groups.add(block, std::vector<std::uint32_t>(block.size(), 1));
  }
  EXPECT_EQ(whole.hull(), hull);
  EXPECT_EQ(groups.hulls(), (std::vector{GlobeHull(), hull}));
  EXPECT_EQ(grouped_globe_hulls(lon_lat_view(places), std::vector<std::uint32_t>(places.size()))[0],
            hull);
}

TEST(Globe, RefusesTheFirstBadPointWhereverItIs) {
  for (const Point2 bad : {Point2{10, 90.5}, {NAN, 0}, {0, -HUGE_VAL}}) {
    std::vector<Point2> places = places_in_cap(5000, {0, 0}, 170, 3);
    places[4321] = places[4400] = bad;
    EXPECT_TRUE(refusal_says("index 4321", [&] { return globe_hull(places); }));
    EXPECT_THROW(static_cast<void>(GlobeHull().locate(bad)), InvalidInput);
  }
}

TEST(Globe, MeasuresOnTheEllipsoid) {
  const GlobeHull quad = globe_hull(std::vector<Point2>{
      {-155.6272, 83.59645}, {-158.4624, 82.76645}, {170.6628, 83.13731}, {169.2196, 84.01812}});
  EXPECT_NEAR(quad.area(), 41'985'962'920, 1);
  EXPECT_TRUE(quad.contains({180, 83.5}));
  EXPECT_FALSE(quad.contains({0, 83.4}));

  constexpr double earth = 510'065'621'724'088.4;
  const auto area = [](const std::vector<Point2>& places) { return globe_hull(places).area(); };
  for (const double west : {-540, -360, -180, 0, 180, 360})
    EXPECT_NEAR(area({{west, 80}, {west + 180, 80}, {west + 90, 70}}) / 1e6, 2'525'695, 1) << west;
  EXPECT_NEAR(area({{0, 90}, {0, -90}, {10, 3}, {46, -20}}) / earth, 0.1, 1e-12);
  EXPECT_NEAR(area({{0, 0}, {120, 0}, {240, 0}, {5, 5}}) / earth, 0.5, 1e-12);
  EXPECT_NEAR(area({{0, 0}, {179.9, 0}, {0, 90}}) / earth, 179.9 / 720, 1e-12);
  EXPECT_NEAR(globe_hull(std::vector<Point2>{{0, 0}, {120, 0}, {240, 0}}).perimeter(),
              2 * std::numbers::pi * 6'378'137, 1e-4);
}

}  // namespace
}  // namespace taut::test
