// Hulls that change, in scan steps: the time for each point of a plain floating-point
// monotone-chain scan, both chains, over a random walk.
#include <malloc.h>

#include <cmath>
#include <fstream>

#include "harness.hpp"
#include "memory.hpp"

namespace taut::bench {
namespace {

using Points = std::vector<Point2>;
using Clock = std::chrono::steady_clock;

constexpr std::size_t window = 1 << 20;
/// Enough to fill the window and to slide through several rebuilds.
constexpr std::size_t length = 3 * window;

Points make_series(std::string_view kind) {
  Points points = generate<Point2>("square", length);
  double y = 0;
  for (std::size_t i = 0; i < length && kind != "uniform"; ++i) {
    const auto x = static_cast<double>(i);
    const double angle = x / 1000;
    points[i] = kind == "walk" ? Point2{x, y += points[i].y}
                : kind == "arc"
                    ? Point2{x, -x * x}
                    : Point2{(9 + angle) * std::cos(angle), (9 + angle) * std::sin(angle)};
  }
  return points;
}

/// In nanoseconds.
double scan_step() {
  Points walk = make_series("walk");
  walk.resize(window);
  Points chain(window);
  const auto scan = [&](double sign) {
    std::size_t size = 0;
    for (const Point2& p : walk) {
      for (; size >= 2; --size) {
        const Point2& a = chain[size - 2];
        const Point2& b = chain[size - 1];
        if (sign * ((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x)) > 0) break;
      }
      chain[size++] = p;
    }
    return size;
  };
  return median_time([&] { return scan(1) + scan(-1); }) * 1e6 / window;
}

template <class Hull>
constexpr bool slides = requires(Hull hull) {
  hull.pop_front();
};

template <class Hull>
void fill(Hull& hull, const Points& points) {
  for (std::size_t i = 0; i < window; ++i) hull.push_back(points[i]);
}

/// Of a slide of a full window, or else of a push from empty; in nanoseconds.
template <class Hull>
double mean_update(const Points& points) {
  std::array<double, 3> times{};
  for (double& time : times) {
    Hull hull;
    time = time_once([&] { return fill(hull, points), 0; }) / window;
    if constexpr (slides<Hull>) {
      time = time_once([&] {
               for (std::size_t i = window; i < length; ++i) {
                 hull.push_back(points[i]);
                 hull.pop_front();
               }
               return 0;
             }) /
             (length - window);
    }
  }
  std::sort(times.begin(), times.end());
  return times[1] * 1e6;
}

/// Each single push or pop's least time in five runs that fill, slide and drain; in nanoseconds,
/// reading the clock included.
template <class Hull>
std::vector<float> latencies(const Points& points) {
  std::vector<float> least(2 * (slides<Hull> ? length : window), HUGE_VALF);
  for (int run = 0; run < 5; ++run) {
    Hull hull;
    auto slot = least.begin();
    const auto timed = [&](const auto& update) {
      const auto start = Clock::now();
      update();
      *slot =
          std::min(*slot, std::chrono::duration<float, std::nano>(Clock::now() - start).count());
      ++slot;
    };
    for (std::size_t i = 0; i < (slides<Hull> ? length : window); ++i) {
      timed([&] { hull.push_back(points[i]); });
      if constexpr (slides<Hull>) {
        if (i >= window) timed([&] { hull.pop_front(); });
      }
    }
    while (!hull.empty()) {
      if constexpr (slides<Hull>) {
        timed([&] { hull.pop_front(); });
      } else {
        timed([&] { hull.pop_back(); });
      }
    }
  }
  return least;
}

template <class Hull>
double peak_bytes_per_point(const Points& points) {
  malloc_trim(0);
  const double before = memory_status("VmRSS:");
  double peak = 0;
  Hull hull;
  for (std::size_t i = 0; i < (slides<Hull> ? length : window); ++i) {
    hull.push_back(points[i]);
    if constexpr (slides<Hull>) {
      if (i >= window) hull.pop_front();
    }
    if (i % 4096 == 4095) peak = std::max(peak, memory_status("VmRSS:") - before);
  }
  return peak / window;
}

/// Toward the normals of random chords, so that the searches end all over the hull.
template <class Hull>
double mean_extreme(const Points& points) {
  Hull hull;
  fill(hull, points);
  Points directions = generate<Point2>("square", 100'000);
  for (Point2& d : directions) {
    const Point2& a = points[static_cast<std::size_t>(std::abs(d.x) * (window - 2))];
    const Point2& b = *(&a + 1);
    d = {a.y - b.y, b.x - a.x};
  }
  return median_time([&] {
           std::int64_t sum = 0;
           for (const Point2& d : directions) sum += hull.extreme(d).id;
           return sum;
         }) *
         1e6 / static_cast<double>(directions.size());
}

template <class Hull>
void measure(const char* name, const char* kind, const Settings& settings, double step,
             std::ostream& chart) {
  if (!settings.wants(name)) return;
  const Points points = make_series(kind);
  const double mean = mean_update<Hull>(points);
  const std::vector<float> times = latencies<Hull>(points);
  const double slowest = *std::max_element(times.begin(), times.end() - window);
  const double draining = *std::max_element(times.end() - window, times.end());
  print_row({fmt::format("`{}` {}", name, slides<Hull> ? "slide" : "push"), kind, figure(mean),
             figure(mean / step), figure(slowest / 1000), ratio(slowest / mean),
             figure(draining / 1000), figure(mean_extreme<Hull>(points) / step),
             figure(peak_bytes_per_point<Hull>(points))});
  constexpr std::size_t bin = 1 << 15;
  for (auto first = times.begin(); first < times.end(); first += bin) {
    chart << fmt::format("{},{},{},{}\n", name, kind, first - times.begin(),
                         *std::max_element(first, first + bin));
  }
}

void measure_dynamic(double step) {
  const Points points = make_series("uniform");
  DynamicHull hull;
  for (std::size_t i = 0; i < window; ++i) hull.insert(points[i]);
  constexpr std::size_t pairs = 100'000;
  std::size_t next = 0;
  const double mean = median_time([&] {
                        for (const std::size_t end = next + pairs; next < end; ++next) {
                          hull.insert(points[(next + window) % length]);
                          hull.erase(points[next % length]);
                        }
                        return 0;
                      }) *
                      1e6 / (2 * pairs);
  print_row({"`DynamicHull` insert or erase", "uniform", figure(mean), figure(mean / step), "-",
             "-", "-", "-", "-"});
}

}  // namespace

void changing_hulls(const Settings& settings) {
  const double step = scan_step();
  print_heading(fmt::format("Changing hulls of 2^20 points; a scan step is {} ns", figure(step)),
                {"Update", "Input", "Mean (ns)", "Mean (steps)", "Slowest (µs)", "Slowest / mean",
                 "Slowest in draining (µs)", "`extreme` (steps)", "Bytes a point"});
  std::ofstream chart;
  if (!settings.data.empty()) chart.open(settings.data / "latency.csv");
  chart << "class,input,update,slowest\n";
  for (const char* kind : {"walk", "arc"})
    measure<StackHull>("StackHull", kind, settings, step, chart);
  for (const char* kind : {"walk", "arc"})
    measure<DequeHull>("DequeHull", kind, settings, step, chart);
  for (const char* kind : {"walk", "arc", "spiral"})
    measure<PathHull>("PathHull", kind, settings, step, chart);
  measure<OnlineHull>("OnlineHull", "uniform", settings, step, chart);
  measure<WindowHull>("WindowHull", "uniform", settings, step, chart);
  if (settings.wants("DynamicHull")) measure_dynamic(step);
}

}  // namespace taut::bench
