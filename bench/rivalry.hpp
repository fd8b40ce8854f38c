// Times the peers on an input, and checks Taut's answer against CGAL's exact one.
#pragma once

#include <stdexcept>
#include <tuple>

#include "harness.hpp"
#include "peers.hpp"

namespace taut::bench {

struct PeerTimes {
  double qhull = 0, cgal = 0;
  [[nodiscard]] double best() const { return std::min(qhull, cgal); }
};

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

/// A peer that takes over twice as long as another runs once; the others give a median.
template <class Point>
PeerTimes time_peers(const std::vector<Point>& points, std::size_t group_size) {
  std::vector<PeerJob<Point>> jobs;
  jobs.push_back(qhull(std::span(points), group_size));
  if constexpr (std::is_same_v<Point, Point2>) {
    jobs.push_back(cgal(points, group_size, CgalPlanar::akl_toussaint));
    jobs.push_back(cgal(points, group_size, CgalPlanar::bykat));
  } else {
    jobs.push_back(cgal(points, group_size));
  }
  std::vector<double> times;
  std::vector<Point> vertices;
  times.reserve(jobs.size());
  for (const auto& job : jobs)
    times.push_back(time_once([&] { return (vertices = job()).size(); }));
  require_same_vertices(convex_hull(std::span(points).last(group_size)).vertices(), vertices);

  const double fastest = *std::min_element(times.begin(), times.end());
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    if (times[i] < 2 * fastest || times[i] < 100) times[i] = median_time(jobs[i]);
  }
  return {times[0], std::min(times[1], times.back())};
}

}  // namespace taut::bench
