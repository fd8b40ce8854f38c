// Inputs less regular than the standard ones, to show that the speed is not tied to those.
#include <cmath>
#include <numbers>

#include "rivalry.hpp"
#include "support/awkward.hpp"
#include "support/parts.hpp"

namespace taut::bench {
namespace {

using test::rotate;

/// Rotated, squashed 100:1, rotated again and moved 1e6 away.
template <class Point>
void disguise(Point& p) {
  for (const double squash : {0.01, 1.0}) {
    rotate(p.x, p.y, 0.6);
    if constexpr (std::is_same_v<Point, Point3>) rotate(p.y, p.z, 0.4);
    p.y *= squash;
  }
  p.x += 1e6;
  p.y -= 1e6;
}

/// Turns a point that is uniform in the cube from -1 to 1 into one of some other kind.
struct Kind {
  const char* name;
  Point3 (*reshape)(Point3 p, std::size_t index);
};

double spread(double uniform) { return std::tan(uniform * std::numbers::pi / 2); }

constexpr std::array kinds{
    Kind{"Forty clusters",
         [](Point3 p, std::size_t index) {
           const auto k = static_cast<double>(index % 40);
           const double size = 0.002 * k * (p.x * p.x + p.y * p.y + p.z * p.z);
           return Point3{std::sin(k * k) + size * p.x, std::sin(3 * k) + size * p.y,
                         std::cos(5 * k) + size * p.z};
         }},
    Kind{"Heavy tails (Cauchy)",
         [](Point3 p, std::size_t) {
           return Point3{spread(p.x), spread(p.y), spread(p.z)};
         }},
    Kind{"Thin, 1e9:1, askew",
         [](Point3 p, std::size_t) {
           return Point3{p.x, 0.7 * p.x + 1e-9 * p.y, p.z};
         }},
    Kind{"A track, in order",
         [](Point3 p, std::size_t index) {
           const double t = 1e-5 * static_cast<double>(index);
           return Point3{t + 1e-3 * p.x, std::sin(t * t) + 1e-3 * p.y, std::cos(t) + 1e-3 * p.z};
         }},
    Kind{"A smooth track",
         [](Point3, std::size_t index) {
           const double t = 1e-5 * static_cast<double>(index);
           return Point3{t, std::sin(t * t), std::cos(t)};
         }},
    Kind{"The sides of a diamond on a grid",
         [](Point3 p, std::size_t index) {
           const double x = std::round(1e4 * p.x);
           const double y = std::copysign(1e4 - std::abs(x), p.y);
           return Point3{x, y, index % 2 == 0 ? 0 : std::round(1e3 * p.z)};
         }},
    Kind{"A cone, float32",
         [](Point3 p, std::size_t) {
           const double radius = std::abs(p.z);
           const double angle = std::numbers::pi * p.x;
           return test::as_floats({radius * std::cos(angle), radius * std::sin(angle), radius});
         }},
    Kind{"The sides of a prism on a grid",
         [](Point3 p, std::size_t index) {
           const double t = std::round(1e4 * std::abs(p.x));
           const double z = std::round(1e3 * p.z);
           return std::array{Point3{t, 2 * t, z}, Point3{1e4 + t, 2e4 - 3 * t, z},
                             Point3{2 * t, -t, z}}[index % 3];
         }},
    Kind{"CAD: a box's faces, to 0.001",
         [](Point3 p, std::size_t index) {
           double& flat = index % 3 == 0 ? p.x : index % 3 == 1 ? p.y : p.z;
           flat = std::copysign(1, flat);
           return Point3{std::round(4e4 * p.x) / 1e3, std::round(1e4 * p.y) / 1e3,
                         std::round(5e3 * p.z) / 1e3};
         }},
    Kind{"CAD: a 256-sided cylinder, float32",
         [](Point3 p, std::size_t) {
           const double angle = std::floor(128 * p.x) * std::numbers::pi / 128;
           return test::as_floats({std::cos(angle), std::sin(angle), std::round(500 * p.z)});
         }},
};

void print_varied_heading(std::string_view title) {
  print_race_heading(title, {"Input", "Points", "Vertices"});
}

template <class Point>
double print_race(const Settings& settings, std::string_view name,
                  const std::vector<Point>& points) {
  const Race times = race(points, points.size(), !settings.skip_peers);
  times.print({fmt::format("{}, {}D", name, sizeof(Point) / sizeof(double)),
               fmt::to_string(points.size()),
               fmt::to_string(convex_hull(points).vertices().size())});
  return times.peer() / times.taut;
}

void print_spread(const std::vector<double>& speed_ups) {
  if (speed_ups.empty()) return;
  double logs = 0;
  for (const double speed_up : speed_ups) logs += std::log(speed_up);
  fmt::print("\nLeast {}, geometric mean {}, most {}\n", ratio(std::ranges::min(speed_ups)),
             ratio(std::exp(logs / static_cast<double>(speed_ups.size()))),
             ratio(std::ranges::max(speed_ups)));
}

template <class Point>
std::vector<Point> read_all(PointReader& reader) {
  std::vector<Point> points;
  for (PointBlock block; (block = reader.next()).size > 0;) {
    const auto* first = reinterpret_cast<const Point*>(block.coordinates.data());
    points.insert(points.end(), first, first + block.size);
  }
  return points;
}

}  // namespace

void disguised_inputs(const Settings& settings) {
  print_heading("Time against the plain input's, one thread",
                {"Input", "Plain (ms)", "Rotated, squashed and moved", "Sorted by x"});
  for (const char* shape : {"square", "disk", "cube", "ball"}) {
    if (!settings.wants(shape)) continue;
    with_shape(shape, 10 * million, [&](const auto& points) {
      auto disguised = points;
      for (auto& point : disguised) disguise(point);
      auto by_x = points;
      std::sort(by_x.begin(), by_x.end(), [](auto& a, auto& b) { return a.x < b.x; });
      const std::vector<double> times =
          median_times({taut_timer(points), taut_timer(disguised), taut_timer(by_x)}, 9);
      print_row({fmt::format("`{}`, 10M", shape), figure(times[0]), ratio(times[1] / times[0]),
                 ratio(times[2] / times[0])});
    });
  }
}

void irregular_inputs(const Settings& settings) {
  print_varied_heading("Irregular inputs, one thread (ms)");
  for (const Kind& kind : kinds) {
    if (!settings.wants(kind.name)) continue;
    std::vector<Point3> points = generate<Point3>("cube", million);
    std::vector<Point2> shadows(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      points[i] = kind.reshape(points[i], i);
      shadows[i] = {points[i].x, points[i].y};
    }
    print_race(settings, kind.name, shadows);
    print_race(settings, kind.name, points);
  }
}

void machine_parts(const Settings& settings) {
  print_varied_heading("Machine parts, one thread (ms)");
  std::vector<double> speed_ups;
  for (const test::Part& part : test::parts()) {
    if (settings.wants(part.name))
      speed_ups.push_back(print_race(settings, part.name, part.points));
  }
  print_spread(speed_ups);
}

void given_files(const Settings& settings) {
  if (!settings.files.empty()) print_varied_heading("Files, from memory, one thread (ms)");
  std::vector<double> speed_ups;
  for (const std::filesystem::path& path : settings.files) {
    PointReader reader(path);
    const std::string name = path.filename().string();
    speed_ups.push_back(reader.columns().size() == 2
                            ? print_race(settings, name, read_all<Point2>(reader))
                            : print_race(settings, name, read_all<Point3>(reader)));
  }
  print_spread(speed_ups);
}

}  // namespace taut::bench
