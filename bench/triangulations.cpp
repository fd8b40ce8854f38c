// Delaunay triangulations beside CGAL. Where the points are in general position, the two must
// agree.
#include "memory.hpp"
#include "peers.hpp"
#include "support/clouds.hpp"

namespace taut::bench {
namespace {

using test::Cloud;

void require_agreement(const Cloud& points) {
  const Delaunay made = delaunay(test::view_of(points));
  std::vector<std::vector<int>> rows(made.simplices().size());
  for (std::size_t s = 0; s < rows.size(); ++s) {
    rows[s].assign(made.simplices()[s].begin(), made.simplices()[s].end());
    std::ranges::sort(rows[s]);
  }
  std::ranges::sort(rows);
  if (rows != cgal_simplices(points)) throw std::logic_error("CGAL has other simplices");
}

void race(const Settings& settings, const std::string& name, const Cloud& points, bool is_general) {
  if (!settings.wants(name)) return;
  const auto made_on = [&](unsigned threads) {
    return delaunay(test::view_of(points), {.threads = threads});
  };
  const double bytes = peak_bytes([&] { return made_on(1); });
  std::vector<Timer> timers{timer_of([&] { return made_on(1); }),
                            timer_of([&] { return made_on(2); })};
  if (!settings.skip_peers) timers.push_back(timer_of(cgal_delaunay(points)));
  if (!settings.skip_peers && is_general) require_agreement(points);
  std::vector<double> times = median_times(timers);
  times.resize(3);
  print_row({name, std::to_string(points.size()), figure(times[2]), figure(times[0]),
             ratio(times[2] / times[0]), ratio(times[0] / times[1]),
             figure(points.size() > 50'000 ? bytes / static_cast<double>(points.size()) : 0)});
}

Cloud changed(const Cloud& points, double (*change)(double)) {
  std::vector<double> entries = points.entries();
  std::ranges::transform(entries, entries.begin(), change);
  return {std::move(entries), points.width()};
}

Cloud read_points(const std::filesystem::path& path, std::vector<std::string> columns) {
  const std::size_t width = columns.size();
  PointReader reader(path, {.columns = std::move(columns)});
  std::vector<double> entries;
  for (PointBlock block = reader.next(); block.size > 0; block = reader.next())
    entries.insert(entries.end(), block.coordinates.begin(), block.coordinates.end());
  return {std::move(entries), width};
}

}  // namespace

void triangulations(const Settings& settings) {
  print_heading("Delaunay, in ms", {"Input", "Points", "CGAL", "Taut", "Speed-up",
                                    "A second thread", "Bytes a point"});
  for (const std::filesystem::path& path : settings.files) {
    race(settings, path.filename().string() + ", 2D", read_points(path, {"x", "y"}), false);
    race(settings, path.filename().string() + ", 3D", read_points(path, {"x", "y", "z"}), false);
  }
  if (!settings.files.empty()) return;
  const test::CloudFamily& even = test::cloud_family("cube");
  const auto tenth = [](double value) { return value / 10; };
  race(settings, "square", even.points(million, 2, 1), true);
  race(settings, "cube", even.points(200'000, 3, 1), true);
  race(settings, "survey, 2D",
       changed(even.points(200'000, 2, 1), [](double x) { return 4e6 + 50 * x; }), true);
  race(settings, "sphere", test::cloud_family("sphere").points(50'000, 3, 1), true);
  race(settings, "lattice, 2D", test::lattice(500, 2), false);
  race(settings, "lattice, 3D", test::lattice(40, 3), false);
  race(settings, "tenths, 2D", changed(test::lattice(500, 2), tenth), false);
  race(settings, "tenths, 3D", changed(test::lattice(40, 3), tenth), false);
  race(settings, "turned lattice, 2D", test::rotated(test::lattice(500, 2), 1), false);
}

}  // namespace taut::bench
