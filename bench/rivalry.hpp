// Times Taut beside the peers, having checked its answer against CGAL's exact one.
#pragma once

#include <stdexcept>
#include <tuple>

#include <hwy/targets.h>

#include "harness.hpp"
#include "peers.hpp"

namespace taut::bench {

/// In milliseconds, on one thread; zero for peers that did not run.
struct Race {
  double taut = 0, taut_avx2 = 0, qhull = 0, cgal = 0;

  [[nodiscard]] double peer() const { return std::min(qhull, cgal); }

  /// A row under `print_race_heading`, with the times multiplied by `scale`.
  void print(std::vector<std::string> cells, double scale = 1) const {
    cells.insert(cells.end(), {figure(qhull * scale), figure(cgal * scale), figure(taut * scale),
                               ratio(peer() / taut), ratio(peer() / taut_avx2)});
    print_row(cells);
  }
};

inline void print_race_heading(std::string_view title, std::vector<std::string> columns) {
  columns.insert(columns.end(), {"Qhull", "CGAL", "Taut", "Speed-up", "With AVX2"});
  print_heading(title, columns);
}

inline auto as_tuple(const Point2& p) { return std::tuple(p.x, p.y); }
inline auto as_tuple(const Point3& p) { return std::tuple(p.x, p.y, p.z); }

template <class Point>
void require_same_vertices(std::vector<Point> ours, std::vector<Point> theirs) {
  const auto less = [](const Point& a, const Point& b) { return as_tuple(a) < as_tuple(b); };
  std::sort(ours.begin(), ours.end(), less);
  std::sort(theirs.begin(), theirs.end(), less);
  if (ours == theirs) return;
  // In 3D, CGAL keeps some points that lie inside a face or an edge.
  if (std::is_same_v<Point, Point3> &&
      std::includes(theirs.begin(), theirs.end(), ours.begin(), ours.end(), less) &&
      convex_hull(theirs).vertices().size() == ours.size()) {
    return;
  }
  throw std::runtime_error(
      fmt::format("Taut's {} vertices are not CGAL's {}", ours.size(), theirs.size()));
}

/// The first vector pass after a change asks the processor what it has, which must not be timed.
inline void disable_targets(std::int64_t targets) {
  hwy::DisableTargets(targets);
  benchmark::DoNotOptimize(convex_hull(std::array<Point2, 3>{{{0, 0}, {1, 0}, {0, 1}}}));
}

inline Timer limited_to_avx2(Timer timer) {
  return [timer = std::move(timer)] {
    disable_targets(HWY_AVX2 - 1);  // better targets have lower bits
    const double time = timer();
    disable_targets(0);
    return time;
  };
}

/// Qhull first, then each of CGAL's algorithms.
template <class Point>
std::vector<PeerJob<Point>> peer_jobs(const std::vector<Point>& points, std::size_t group_size) {
  if constexpr (std::is_same_v<Point, Point2>) {
    return {qhull(std::span(points), group_size),
            cgal(points, group_size, CgalPlanar::akl_toussaint),
            cgal(points, group_size, CgalPlanar::bykat)};
  } else {
    return {qhull(std::span(points), group_size), cgal(points, group_size)};
  }
}

/// Of hulling each run of `group_size` points. A slow peer that takes over twice as long as another
/// runs once.
template <class Point>
Race race(const std::vector<Point>& points, std::size_t group_size, bool with_peers) {
  const Timer taut = group_size == points.size() ? taut_timer(points) : timer_of([&] {
    std::size_t vertices = 0;
    for (std::size_t first = 0; first < points.size(); first += group_size) {
      const auto group = std::span(points).subspan(first, group_size);
      vertices += convex_hull(group, {.threads = 1}).vertices().size();
    }
    return vertices;
  });
  std::vector<Timer> timers{taut, limited_to_avx2(taut)};
  if (!with_peers) {
    const std::vector<double> times = median_times(timers);
    return {times[0], times[1]};
  }
  const std::vector<PeerJob<Point>> jobs = peer_jobs(points, group_size);
  std::vector<double> firsts(jobs.size());
  std::vector<Point> vertices;
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    firsts[i] = time_once([&] { return (vertices = jobs[i]()).size(); });
  }
  require_same_vertices(convex_hull(std::span(points).last(group_size)).vertices(), vertices);

  const double too_slow = std::max(2 * *std::min_element(firsts.begin(), firsts.end()), 200.0);
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    timers.push_back(firsts[i] < too_slow ? timer_of(std::cref(jobs[i]))
                                          : [first = firsts[i]] { return first; });
  }
  const std::vector<double> times = median_times(timers, 5);
  return {times[0], times[1], times[2], std::min(times[3], times.back())};
}

}  // namespace taut::bench
