// Hulls in four and more dimensions, beside Qhull.
#include <cmath>

#include "memory.hpp"
#include "peers.hpp"
#include "support/clouds.hpp"

namespace taut::bench {
namespace {

struct WideInput {
  std::string_view shape;
  std::size_t width, count;
};

constexpr std::array<WideInput, 15> wide_inputs{{
    {"gauss", 4, million},
    {"cube", 4, million},
    {"sphere", 4, 100'000},
    {"gauss", 5, million},
    {"cube", 6, 10'000},
    {"gauss", 8, 500},
    {"gauss", 4, 100},
    {"gauss", 6, 50},
    {"grid", 4, 160'000},
    {"grid", 6, 4096},
    {"grid", 8, 256},
    {"tenths", 5, 10'000},
    {"clipped", 4, 10'000},
    {"paraboloid", 6, 1000},
    {"turned grid", 4, 10'000},
}};

Rows<double> points_of(const WideInput& input) {
  if (input.shape == "turned grid")
    return test::rotated(points_of({"grid", input.width, input.count}), 1);
  const auto shape = std::ranges::find(cli::wide_shapes(), input.shape, &cli::WideShape::name);
  if (shape == cli::wide_shapes().end())
    return test::cloud_family(std::string(input.shape)).points(input.count, input.width, 1);
  std::vector<double> entries(input.count * input.width);
  for (std::size_t i = 0; i < input.count; ++i)
    shape->draw({&entries[i * input.width], input.width}, i, input.count, 1);
  return {std::move(entries), input.width};
}

}  // namespace

void any_dimension(const Settings& settings) {
  print_heading("Four and more dimensions, in ms", {"Input", "Simplices", "Qhull", "Taut",
                                                    "Speed-up", "Two threads", "Bytes a corner"});
  for (const WideInput& input : wide_inputs) {
    const std::string name = fmt::format("{}, {}D, {}", input.shape, input.width, input.count);
    if (!settings.wants(name)) continue;
    const Rows<double> points = points_of(input);
    const auto hull_on = [&](unsigned threads) {
      return convex_hull(test::view_of(points), {.threads = threads});
    };
    const double bytes = peak_bytes([&] { return hull_on(1); });
    const std::size_t simplices = hull_on(1).simplices().size();
    std::vector<Timer> timers{timer_of([&] { return hull_on(1); }),
                              timer_of([&] { return hull_on(2); })};
    if (!settings.skip_peers) timers.push_back(timer_of(qhull(points.entries(), input.width)));
    std::vector<double> times = median_times(timers);
    times.resize(3);
    // For a small hull, the memory is that of the points.
    const double each =
        simplices > 100'000 ? bytes / static_cast<double>(simplices * input.width) : 0;
    print_row({name, std::to_string(simplices), figure(times[2]), figure(times[0]),
               ratio(times[2] / times[0]), figure(times[1]), figure(each)});
  }
}

}  // namespace taut::bench
