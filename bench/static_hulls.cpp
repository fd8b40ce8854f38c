// One-shot hulls by `Algorithm::automatic`.
#include <fstream>
#include <future>

#include "memory.hpp"
#include "rivalry.hpp"

namespace taut::bench {
namespace {

struct Input {
  const char* shape;
  std::size_t count;
};

constexpr std::array<Input, 10> inputs{{{"square", 10 * million},
                                        {"disk", 10 * million},
                                        {"gauss2", 10 * million},
                                        {"circle", million},
                                        {"grid2", 4 * million},
                                        {"cube", 10 * million},
                                        {"ball", 10 * million},
                                        {"gauss3", 10 * million},
                                        {"sphere", million},
                                        {"grid3", million}}};

std::string label(const Input& input) {
  return fmt::format("`{}`, {}M", input.shape, input.count / million);
}

}  // namespace

void standard_inputs(const Settings& settings) {
  print_race_heading("Standard inputs, one thread (ms)", {"Input", "Vertices", "Read"});
  std::ofstream chart;
  if (!settings.data.empty() && settings.only.empty() && !settings.skip_peers)
    chart.open(settings.data / "speed.csv");
  chart << "input,One read,Taut,Qhull,CGAL\n";
  for (const Input& input : inputs) {
    if (!settings.wants(input.shape)) continue;
    with_shape(input.shape, input.count, [&](const auto& points) {
      const Race times = race(points, points.size(), !settings.skip_peers);
      const double read = median_time([&] { return read_once(std::as_bytes(std::span(points))); });
      times.print(
          {label(input), fmt::to_string(convex_hull(points).vertices().size()), figure(read)});
      chart << fmt::format("{} {}M,{},{},{},{}\n", input.shape, input.count / million, read,
                           times.taut, times.qhull, times.cgal);
    });
  }
}

void small_hulls(const Settings& settings) {
  constexpr std::size_t size = 32;
  constexpr std::size_t groups = 4000;
  print_race_heading("32 points, many times over (µs a hull)", {"Input"});
  for (const char* shape : {"square", "disk", "cube", "ball"}) {
    if (!settings.wants(shape)) continue;
    with_shape(shape, size * groups, [&](const auto& points) {
      race(points, size, !settings.skip_peers).print({fmt::format("`{}`", shape)}, 1000.0 / groups);
    });
  }
}

void two_threads(const Settings& settings) {
  print_heading("Two threads (ms)",
                {"Input", "One thread", "Two threads", "Speed-up", "Two hulls side by side"});
  for (const Input& input : inputs) {
    if (!settings.wants(input.shape)) continue;
    with_shape(input.shape, input.count, [&](const auto& points) {
      // What the machine's second core can add when nothing is shared.
      const Timer side_by_side = timer_of([&] {
        const auto hull = [&] { return convex_hull(points, {.threads = 1}); };
        auto other = std::async(std::launch::async, hull);
        return std::pair{hull(), other.get()};
      });
      const std::vector<double> times = median_times(
          {taut_timer(points), side_by_side, taut_timer(points, {.threads = 2})}, 11, 200);
      print_row({label(input), figure(times[0]), figure(times[2]), ratio(times[0] / times[2]),
                 ratio(2 * times[0] / times[1])});
    });
  }
}

void growing_inputs(const Settings& settings) {
  print_heading("From ten points up, one thread",
                {"Input", "Points", "Taut (ns a point)", "Speed-up", "Time against a tenth's"});
  for (const auto& [name, most] : {std::pair{"disk", 100 * million},
                                   {"ball", 100 * million},
                                   {"circle", 10 * million},
                                   {"sphere", 10 * million}}) {
    const std::string_view shape = name;
    if (!settings.wants(shape)) continue;
    double last = 0;
    for (std::size_t size = 10; size <= most; size *= 10) {
      with_shape(shape, std::max<std::size_t>(size, 50'000), [&](const auto& points) {
        // The standard inputs have the peers' times beyond this.
        const Race times = race(points, size, !settings.skip_peers && size < million);
        const double each = 1e6 * times.taut / static_cast<double>(points.size());
        print_row({fmt::format("`{}`", shape), fmt::to_string(size), figure(each),
                   ratio(times.peer() / times.taut), ratio(last == 0 ? 0 : 10 * each / last)});
        last = each;
      });
    }
  }
}

void extra_memory(const Settings& settings) {
  print_heading("Peak memory beyond the input, all threads",
                {"Input", "Share of the input", "Bytes a point"});
  for (const Input& input : inputs) {
    if (!settings.wants(input.shape)) continue;
    with_shape(input.shape, input.count, [&](const auto& points) {
      const double each =
          peak_bytes([&] { return convex_hull(points); }) / static_cast<double>(points.size());
      print_row({label(input), figure(100 * each / sizeof points[0]) + "%", figure(each)});
    });
  }
}

}  // namespace taut::bench
