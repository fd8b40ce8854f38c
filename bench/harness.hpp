// Timing, inputs and tables for the benchmarks.
#pragma once

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "shapes.hpp"
#include "taut/taut.hpp"

namespace taut::bench {

inline constexpr std::size_t million = 1'000'000;

struct Settings {
  /// Only the rows whose names contain this.
  std::string only;
  /// Time Taut alone, while tuning.
  bool skip_peers = false;

  /// A folder for the numbers behind the charts, if any.
  std::filesystem::path data;
  /// For the sections `files` and `delaunay`.
  std::vector<std::filesystem::path> files;

  [[nodiscard]] bool wants(std::string_view row) const {
    return row.find(only) != std::string_view::npos;
  }
};

/// Of one call, in milliseconds. Destroying its result is not counted.
template <class Job>
double time_once(const Job& job) {
  const auto start = std::chrono::steady_clock::now();
  auto result = job();
  benchmark::DoNotOptimize(result);
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
      .count();
}

/// Times one call.
using Timer = std::function<double()>;

template <class Job>
Timer timer_of(Job job) {
  return [job = std::move(job)] { return time_once(job); };
}

/// Each timer's median. They take turns of at least one call and `turn` ms, so that a machine's
/// slow spells fall on all alike, for at least `rounds` rounds and half a second.
inline std::vector<double> median_times(const std::vector<Timer>& timers, int rounds = 3,
                                        double turn = 20) {
  std::vector<std::vector<double>> times(timers.size());
  for (double total = 0; rounds > 0 || total < 500; --rounds) {
    for (std::size_t k = 0; k < timers.size(); ++k) {
      for (const double end = total + turn; total < end;) {
        // A timer may scale its time down, or give one that it took earlier.
        const double spent = time_once([&] { return times[k].emplace_back(timers[k]()); });
        total += std::max(spent, times[k].back());
      }
    }
  }
  std::vector<double> medians;
  medians.reserve(times.size());
  for (std::vector<double>& own : times) {
    std::sort(own.begin(), own.end());
    medians.push_back(own[own.size() / 2]);
  }
  return medians;
}

template <class Job>
double median_time(const Job& job) {
  return median_times({timer_of(std::cref(job))})[0];
}

template <class Point>
std::vector<Point> generate(std::string_view name, std::size_t count) {
  const cli::Shape& shape = cli::shape_named(name);
  std::vector<Point> points(count);
  for (std::size_t i = 0; i < count; ++i) {
    const auto [x, y, z] = shape.point(i, count, 1);
    if constexpr (std::is_same_v<Point, Point2>) {
      points[i] = {x, y};
    } else {
      points[i] = {x, y, z};
    }
  }
  return points;
}

/// Calls `visit` with the points of a shape, as their own type.
template <class Visit>
void with_shape(std::string_view name, std::size_t count, const Visit& visit) {
  if (cli::shape_named(name).dimension == 2) {
    visit(generate<Point2>(name, count));
  } else {
    visit(generate<Point3>(name, count));
  }
}

template <class Point>
Timer taut_timer(const std::vector<Point>& points, const Options& options = {.threads = 1}) {
  return timer_of([&points, options] { return convex_hull(points, options); });
}

/// Three significant digits, or more for a whole number; a dash for zero, which is "not measured".
inline std::string figure(double value) {
  if (value == 0) return "-";
  return fmt::format("{:.{}f}", value, value >= 100 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3);
}

inline std::string ratio(double value) { return value == 0 ? "-" : figure(value) + "×"; }

/// A line of a Markdown table.
inline void print_row(const std::vector<std::string>& cells) {
  fmt::print("| {} |\n", fmt::join(cells, " | "));
  std::fflush(stdout);
}

inline void print_heading(std::string_view title, const std::vector<std::string>& columns) {
  fmt::print("\n## {}\n\n", title);
  print_row(columns);
  print_row(std::vector<std::string>(columns.size(), "---"));
}

/// The sections.
void standard_inputs(const Settings& settings);
void small_hulls(const Settings& settings);
void two_threads(const Settings& settings);
void named_algorithms(const Settings& settings);
void changing_hulls(const Settings& settings);
void disguised_inputs(const Settings& settings);
void irregular_inputs(const Settings& settings);
void machine_parts(const Settings& settings);
void given_files(const Settings& settings);
void growing_inputs(const Settings& settings);
void extra_memory(const Settings& settings);
void point_location(const Settings& settings);
void awkward_inputs(const Settings& settings);
void any_dimension(const Settings& settings);
void triangulations(const Settings& settings);
void globe_hulls(const Settings& settings);
void layers(const Settings& settings);

}  // namespace taut::bench
