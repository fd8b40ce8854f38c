// Hulls on the globe beside S2, and layers beside one hull after another.
#include "harness.hpp"
#include "peers.hpp"
#include "support/places.hpp"

namespace taut::bench {
namespace {

/// From a metre across to nearly a hemisphere, at the poles and over the antimeridian.
void compare_with_s2() {
  int agreed = 0;
  int given_up = 0;
  for (const Point2 centre : {Point2{10, 45}, {180, -20}, {-179.9, 0}, {0, 90}, {77, -89.99999}}) {
    for (const double radius : {5e-6, 1e-3, 0.1, 10.0, 60.0, 89.0}) {
      for (std::uint64_t seed = 0; seed < 20; ++seed) {
        const auto places = test::places_in_cap(3 + seed * seed * 10, centre, radius, seed);
        const std::optional<bool> agrees = s2_agrees(places, globe_hull(places).vertices());
        if (agrees == false) throw std::logic_error("S2 has other vertices");
        ++(agrees ? agreed : given_up);
      }
    }
  }
  fmt::print("\nS2 has the same vertices for {} sets, and gives up on {}.\n", agreed, given_up);
}

std::size_t peel_one_by_one(std::vector<Point2> points) {
  std::size_t layers = 0;
  for (; !points.empty(); ++layers) {
    std::vector<std::int64_t> indices = convex_hull(points, {.threads = 1}).indices();
    std::ranges::sort(indices, std::greater());
    for (const std::int64_t index : indices) {
      points[index] = points.back();
      points.pop_back();
    }
  }
  return layers;
}

}  // namespace

void globe_hulls(const Settings& settings) {
  print_heading("1M points on the globe, in ms", {"Input", "S2", "Taut", "Speed-up"});
  const auto race = [&](const std::string& name, const std::vector<Point2>& places) {
    if (!settings.wants(name)) return;
    const std::vector<double> times =
        median_times({timer_of(s2_hull(places)), timer_of([&] { return globe_hull(places, 1); })});
    print_row({name, figure(times[0]), figure(times[1]), ratio(times[0] / times[1])});
  };
  race("A cap of 30°, over the antimeridian", test::places_in_cap(million, {175, 40}, 30, 1));
  race("A cap of 30°, round a pole", test::places_in_cap(million, {0, 80}, 30, 1));
  race("A cap of 1 km", test::places_in_cap(million, {10, 45}, 0.009, 1));
  for (const std::string name : {"square", "gauss2", "circle"}) {
    std::vector<Point2> places = generate<Point2>(name, million);
    for (Point2& p : places) p = {-100 + 8 * p.x, 35 + 5 * p.y};
    race(name + ", in degrees", places);
  }
  compare_with_s2();
}

void layers(const Settings& settings) {
  print_heading("Layers of 1M points, in ms", {"Input", "Layers", "`convex_hull` again and again",
                                               "`convex_layers`", "Speed-up"});
  for (const std::string name : {"disk", "square", "gauss2"}) {
    if (!settings.wants(name)) continue;
    const std::vector<Point2> points = generate<Point2>(name, million);
    std::size_t count = 0;
    const std::vector<double> times =
        median_times({timer_of([&] { return count = peel_one_by_one(points); }),
                      timer_of([&] { return convex_layers(points, 1); })});
    if (convex_layers(points).hulls.size() != count) throw std::logic_error("the layers differ");
    print_row({name, std::to_string(count), figure(times[0]), figure(times[1]),
               ratio(times[0] / times[1])});
  }
}

}  // namespace taut::bench
