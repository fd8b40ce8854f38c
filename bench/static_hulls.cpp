// One-shot hulls by `Algorithm::automatic`.
#include <cmath>

#include "rivalry.hpp"

namespace taut::bench {
namespace {

struct Input {
  const char* shape;
  std::size_t count;
  double target;
};

constexpr std::size_t million = 1'000'000;
constexpr std::array<Input, 10> inputs{{{"square", 10 * million, 50},
                                        {"disk", 10 * million, 35},
                                        {"gauss2", 10 * million, 10},
                                        {"circle", million, 3},
                                        {"grid2", 4 * million, 20},
                                        {"cube", 10 * million, 60},
                                        {"ball", 10 * million, 30},
                                        {"gauss3", 10 * million, 45},
                                        {"sphere", million, 8},
                                        {"grid3", million, 10}}};

std::string label(const Input& input) {
  return fmt::format("`{}`, {}M", input.shape, input.count / million);
}

void turn(double& a, double& b, double angle) {
  std::tie(a, b) = std::pair(a * std::cos(angle) - b * std::sin(angle),
                             a * std::sin(angle) + b * std::cos(angle));
}

/// Rotated, squashed 100:1, rotated again and moved 1e6 away.
template <class Point>
void disguise(Point& p) {
  for (const double squash : {0.01, 1.0}) {
    turn(p.x, p.y, 0.6);
    if constexpr (std::is_same_v<Point, Point3>) turn(p.y, p.z, 0.4);
    p.y *= squash;
  }
  p.x += 1e6;
  p.y -= 1e6;
}

}  // namespace

void standard_inputs(const Settings& settings) {
  print_heading("Standard inputs, one thread (ms)",
                {"Input", "Vertices", "Read", "Qhull", "CGAL", "Taut", "Speed-up", "Target"});
  for (const Input& input : inputs) {
    if (!settings.wants(input.shape)) continue;
    with_shape(input.shape, input.count, [&](const auto& points) {
      const PeerTimes peers = settings.skip_peers ? PeerTimes{} : time_peers(points, points.size());
      const double read = median_time([&] { return read_once(std::as_bytes(std::span(points))); });
      const double taut = time_taut(points);
      print_row({label(input), fmt::to_string(convex_hull(points).vertices().size()), figure(read),
                 figure(peers.qhull), figure(peers.cgal), figure(taut), ratio(peers.best() / taut),
                 fmt::format("{}×", input.target)});
    });
  }
}

void small_hulls(const Settings& settings) {
  constexpr std::size_t size = 32;
  constexpr std::size_t groups = 4000;
  print_heading("32 points, many times over (µs a hull)",
                {"Input", "Qhull", "CGAL", "Taut", "Against Qhull", "Against CGAL"});
  for (const char* shape : {"square", "disk", "cube", "ball"}) {
    if (!settings.wants(shape)) continue;
    with_shape(shape, size * groups, [&](const auto& points) {
      const PeerTimes peers = settings.skip_peers ? PeerTimes{} : time_peers(points, size);
      const double taut = median_time([&] {
        std::size_t vertices = 0;
        for (std::size_t first = 0; first < points.size(); first += size) {
          vertices += convex_hull(std::span(points).subspan(first, size)).vertices().size();
        }
        return vertices;
      });
      const double scale = 1000.0 / groups;
      print_row({fmt::format("`{}`", shape), figure(peers.qhull * scale),
                 figure(peers.cgal * scale), figure(taut * scale), ratio(peers.qhull / taut),
                 ratio(peers.cgal / taut)});
    });
  }
}

void two_threads(const Settings& settings) {
  print_heading("Two threads (ms)", {"Input", "One thread", "Two threads", "Speed-up"});
  for (const Input& input : inputs) {
    if (!settings.wants(input.shape)) continue;
    with_shape(input.shape, input.count, [&](const auto& points) {
      const double one = time_taut(points);
      const double two = time_taut(points, {.threads = 2});
      print_row({label(input), figure(one), figure(two), ratio(one / two)});
    });
  }
}

void disguised_inputs(const Settings& settings) {
  print_heading("Time against the plain input's, one thread",
                {"Input", "Plain (ms)", "Rotated, squashed and moved", "Sorted by x"});
  for (const char* shape : {"square", "disk", "cube", "ball"}) {
    if (!settings.wants(shape)) continue;
    with_shape(shape, 10 * million, [&](auto points) {
      const double plain = time_taut(points);
      auto disguised = points;
      for (auto& point : disguised) disguise(point);
      std::sort(points.begin(), points.end(), [](auto& a, auto& b) { return a.x < b.x; });
      print_row({fmt::format("`{}`, 10M", shape), figure(plain),
                 ratio(time_taut(disguised) / plain), ratio(time_taut(points) / plain)});
    });
  }
}

}  // namespace taut::bench
