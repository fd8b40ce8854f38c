// The named algorithms.
#include "rivalry.hpp"

namespace taut::bench {
namespace {

/// The best of CGAL's three.
Timer peer_on(const std::vector<Point2>& points) {
  std::vector<Timer> timers;
  for (const CgalPlanar algorithm :
       {CgalPlanar::akl_toussaint, CgalPlanar::bykat, CgalPlanar::graham_andrew}) {
    timers.push_back(timer_of(cgal(points, points.size(), algorithm)));
  }
  const std::vector<double> times = median_times(timers);
  return timers[std::min_element(times.begin(), times.end()) - times.begin()];
}

/// Qhull is too slow to take turns.
Timer peer_on(const std::vector<Point3>& points) {
  return [time = median_time(qhull(std::span(points), points.size()))] { return time; };
}

/// Of Taut, and of the peer if there is one.
template <class Point>
std::array<double, 2> checked_times(const std::vector<Point>& points, const std::string& name,
                                    const Timer& peer) {
  const Options options{.algorithm = algorithm_named(name), .threads = 1};
  decltype(convex_hull(points)) hull;
  const double first = time_once([&] { return (hull = convex_hull(points, options)).dimension(); });
  if (hull != convex_hull(points)) throw std::runtime_error(name + " gives another hull");
  std::vector<Timer> timers{taut_timer(points, options)};
  if (first > 5000) timers[0] = [first] { return first; };
  if (peer) timers.push_back(peer);
  const std::vector<double> times = median_times(timers, first < 1000 ? 7 : 3);
  return {times[0], peer ? times[1] : 0};
}

template <class Point>
void compare_algorithms(const Settings& settings, const char* few, const char* many) {
  constexpr bool planar = std::is_same_v<Point, Point2>;
  const std::vector<Point> inside = generate<Point>(few, million);
  const std::vector<Point> on_rim = generate<Point>(many, million);
  const Timer peer = settings.skip_peers ? Timer() : peer_on(on_rim);
  print_heading("Algorithms on 1M points, one thread (ms)",
                {"Algorithm", fmt::format("`{}`", few), fmt::format("`{}`", many),
                 fmt::format("Time on `{}` against {}'s", many, planar ? "CGAL" : "Qhull")});
  for (const std::string& name : algorithm_names()) {
    const Algorithm algorithm = algorithm_named(name);
    if (!settings.wants(name) || algorithm == Algorithm::brute_force) continue;
    if (!planar && algorithm > Algorithm::brute_force) continue;
    const auto [own, theirs] = algorithm == Algorithm::gift_wrapping
                                   ? std::array<double, 2>{}
                                   : checked_times(on_rim, name, peer);
    print_row({name, figure(checked_times(inside, name, {})[0]), figure(own),
               ratio(theirs == 0 ? 0 : own / theirs)});
  }
}

}  // namespace

void named_algorithms(const Settings& settings) {
  compare_algorithms<Point2>(settings, "square", "circle");
  compare_algorithms<Point3>(settings, "cube", "sphere");
}

}  // namespace taut::bench
