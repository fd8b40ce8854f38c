// Legal inputs that are the worst for some method: how their time grows, or compares.
#include "harness.hpp"
#include "support/awkward.hpp"

namespace taut::bench {
namespace {

/// The rows of one table. `timer(second)` makes the first or the second contestant.
struct Comparer {
  const Settings& settings;

  template <class MakeTimer>
  void operator()(std::string_view name, const MakeTimer& timer) const {
    if (!settings.wants(name)) return;
    const std::vector<double> times = median_times({timer(false), timer(true)}, 5);
    print_row({std::string(name), figure(times[0]), figure(times[1]), ratio(times[1] / times[0])});
  }
};

/// Its time is scaled to a thousand points.
Timer window_timer(std::vector<Point2> (*make)(std::size_t), std::size_t size) {
  return [size, path = make(4 * size)] {
    const double time = time_once([&] {
      SlidingWindow window({.size = size, .structure = WindowStructure::path});
      for (const Point2& point : path) window.push(point);
      return window;
    });
    return 1000 * time / static_cast<double>(path.size());
  };
}

/// Of a thousand queries at height `z`, once the index is built.
Timer nearest_timer(std::vector<Point3> points, double reach, double z, bool is_tilted = false) {
  std::vector<Point3> queries;
  for (const Point2& p : generate<Point2>("disk", 1000))
    queries.push_back({reach * p.x, reach * p.y, z});
  for (std::vector<Point3>* list : {&points, &queries}) {
    if (is_tilted) std::ranges::transform(*list, list->begin(), test::tilted);
  }
  Timer timer = timer_of([queries, hull = std::make_shared<Hull3>(convex_hull(points))] {
    return nearest(*hull, PointView3(&queries[0].x, queries.size()), 1);
  });
  timer();
  return timer;
}

Timer hull_timer(std::vector<Point3> points, Algorithm algorithm) {
  return timer_of([=, points = std::move(points)] { return convex_hull(points, {algorithm, 1}); });
}

}  // namespace

void awkward_inputs(const Settings& settings) {
  const Comparer compare{settings};
  print_heading("Awkward inputs, one thread (ms)", {"Work", "First", "Second", "Ratio"});
  const auto window = [](bool second) -> std::size_t { return second ? 100'000 : 10'000; };
  const auto sides = [](bool second) -> std::size_t { return second ? 50'000 : 5000; };
  compare("1,000 pushes on a mown field: a window of 10k, and of 100k",
          [&](bool second) { return window_timer(test::mown_field, window(second)); });
  compare("The same on an inward spiral",
          [&](bool second) { return window_timer(test::inward_spiral, window(second)); });
  compare("1,000 `nearest` over a prism's cap: 5k sides, and 50k",
          [&](bool second) { return nearest_timer(test::prism(sides(second)), 0.95, 1.001); });
  compare("The same, tilted", [&](bool second) {
    return nearest_timer(test::prism(sides(second)), 0.95, 1.001, true);
  });
  compare("The same over a cone's tip",
          [&](bool second) { return nearest_timer(test::cone(sides(second)), 0.5, 2); });
  compare("`diameter` of a sphere: 10k vertices, and 100k", [&](bool second) {
    return timer_of([hull = convex_hull(generate<Point3>("sphere", window(second)))] {
      return diameter(hull);
    });
  });
  for (const std::size_t count : {30'000, 300'000}) {
    compare(fmt::format("A needle of {}k points, 7k distinct: `preparata-hong`, and `automatic`",
                        count / 1000),
            [&](bool second) {
              return hull_timer(test::needle(count, 7),
                                second ? Algorithm::automatic : Algorithm::preparata_hong);
            });
  }
  for (const int exponent : {-400, 400}) {
    compare(fmt::format("A sphere of 200k points: as it is, and times 2^{}", exponent),
            [&](bool second) {
              std::vector<Point3> points = generate<Point3>("sphere", 200'000);
              const double scale = std::ldexp(1, second ? exponent : 0);
              for (Point3& p : points) p = {scale * p.x, scale * p.y, scale * p.z};
              return hull_timer(std::move(points), Algorithm::automatic);
            });
  }
}

}  // namespace taut::bench
