// The named algorithms.
#include "rivalry.hpp"

namespace taut::bench {
namespace {

template <class Point>
void compare_algorithms(const Settings& settings, const char* few, const char* many) {
  constexpr bool planar = std::is_same_v<Point, Point2>;
  const std::vector<Point> inside = generate<Point>(few, 1'000'000);
  const std::vector<Point> on_rim = generate<Point>(many, 1'000'000);
  double peer = 0;
  if (!settings.skip_peers) {
    if constexpr (planar) {
      const std::size_t n = on_rim.size();
      peer = std::min({median_time(cgal(on_rim, n, CgalPlanar::akl_toussaint)),
                       median_time(cgal(on_rim, n, CgalPlanar::bykat)),
                       median_time(cgal(on_rim, n, CgalPlanar::graham_andrew))});
    } else {
      peer = median_time(qhull(std::span(on_rim), on_rim.size()));
    }
  }
  print_heading(fmt::format("Algorithms on 1M points, one thread (ms); {} takes {} on `{}`",
                            planar ? "CGAL" : "Qhull", figure(peer), many),
                {"Algorithm", fmt::format("`{}`", few), fmt::format("`{}`", many),
                 "Time against the peer's"});
  for (const std::string& name : algorithm_names()) {
    const Options options{.algorithm = algorithm_named(name), .threads = 1};
    if (!settings.wants(name) || options.algorithm == Algorithm::brute_force) continue;
    if (!planar && options.algorithm > Algorithm::brute_force) continue;
    const auto checked_time = [&](const std::vector<Point>& points) {
      decltype(convex_hull(points)) hull;
      const double first =
          time_once([&] { return (hull = convex_hull(points, options)).dimension(); });
      if (hull != convex_hull(points)) throw std::runtime_error(name + " gives another hull");
      return first > 5000 ? first : median_times({taut_timer(points, options)})[0];
    };
    const double worst = options.algorithm == Algorithm::gift_wrapping ? 0 : checked_time(on_rim);
    print_row(
        {name, figure(checked_time(inside)), figure(worst), ratio(peer == 0 ? 0 : worst / peer)});
  }
}

}  // namespace

void named_algorithms(const Settings& settings) {
  compare_algorithms<Point2>(settings, "square", "circle");
  compare_algorithms<Point3>(settings, "cube", "sphere");
}

}  // namespace taut::bench
