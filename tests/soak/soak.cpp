// Seeded cases by the million, against the exact oracle: taut_soak CASES [FIRST_SEED]
//
// A case is one algorithm on one input, one update of a changing hull with its queries, all that
// is asked of one input in 4D to 8D, the triangulation and intersections of one, or one long run
// across a threshold. A failure is printed as a test to paste into the suite.
#include <atomic>
#include <csignal>
#include <thread>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "dynamic/inputs.hpp"
#include "support/halfspace_oracle.hpp"
#include "support/oracle.hpp"
#include "support/polytope_oracle.hpp"
#include "support/query_oracle.hpp"
#include "support/thresholds.hpp"
#include "taut/convex_hull.hpp"

namespace taut::test {
namespace {

std::atomic<std::uint64_t> hulls = 0, updates = 0, runs = 0, polytopes = 0, failures = 0;
thread_local std::uint64_t seed = 0;

std::string literal(const Point2& p) { return fmt::format("{{{:a}, {:a}}}", p.x, p.y); }
std::string literal(const Point3& p) { return fmt::format("{{{:a}, {:a}, {:a}}}", p.x, p.y, p.z); }

template <class Point>
void report(const std::vector<Point>& points, std::string_view check) {
  std::string list;
  for (const Point& point : points) list += literal(point) + ", ";
  fmt::print("TEST(Soak, Seed{}Case{}) {{\n  const std::vector<Point{}> points{{{}}};\n{}}}\n\n",
             seed, ++failures, sizeof(Point) / sizeof(double), list, check);
  std::fflush(stdout);
}

/// An exception is a failure too.
template <class Check>
bool holds(const Check& check) {
  try {
    return check();
  } catch (const std::exception&) {
    return false;
  }
}

template <class Point>
void try_algorithms(const std::vector<Point>& points) {
  static const std::vector<std::string> names = algorithm_names();
  decltype(convex_hull(points)) proven;
  for (std::size_t k = 0; k < names.size(); ++k) {
    const auto algorithm = static_cast<Algorithm>(k);
    if (std::is_same_v<Point, Point3> && algorithm > Algorithm::brute_force) break;
    if (algorithm == Algorithm::brute_force && points.size() > 16) continue;
    if (algorithm == Algorithm::gift_wrapping && points.size() > 300) continue;
    ++hulls;
    // The contract admits one answer, so a copy of a proven one needs no proof.
    const bool is_right = holds([&] {
      const auto hull = convex_hull(points, {algorithm, 1});
      if (k > 0 && same_bytes(hull, proven)) return true;
      if (!is_hull_of(hull, points)) return false;
      proven = hull;
      return true;
    });
    if (is_right) continue;
    report(points, fmt::format("  EXPECT_TRUE(is_hull_of(convex_hull(points, "
                               "{{algorithm_named(\"{}\")}}), points));\n",
                               names[k]));
  }
}

template <class Hull>
void try_updates(std::string_view name, Random& random) {
  // The larger size has merges and rebuilds in it.
  const std::size_t count = random.below(40) == 0 ? 500 : 4 + random.below(24);
  const std::vector<Input> inputs = random.below(2) == 0
                                        ? inputs_for<Hull>(count, seed / 256)
                                        : paused_inputs_for<Hull>(count, count / 2, seed / 256);
  const std::vector<Point2>& points = inputs[random.below(inputs.size())].points;
  Driver<Hull> driver(points, points.size() / 2);
  std::vector<int> moves;
  for (std::size_t burst = 0; burst < 24; ++burst) {
    const auto move = static_cast<int>(2 * random.below(2) + (random.below(32) > burst ? 0 : 1));
    for (std::size_t left = 1 + random.below(count / 4); left > 0; --left) {
      const std::uint64_t queries = seed + moves.size();
      bool has_moved = false;
      moves.push_back(move);
      const bool is_right = holds([&] {
        Random own(queries);
        has_moved = driver.apply(static_cast<Move>(move));
        return !has_moved || answers_like_brute_force(driver.hull, driver.held(), own);
      });
      updates += has_moved ? 1 : 0;
      if (!is_right) {
        return report(
            points,
            fmt::format(
                "  Driver<{}> driver(points, points.size() / 2);\n"
                "  for (const int move : {{{}}}) driver.apply(static_cast<Move>(move));\n"
                "  Random random({});\n"
                "  EXPECT_TRUE(answers_like_brute_force(driver.hull, driver.held(), random));\n",
                name, fmt::join(moves, ", "), queries));
      }
      if (!has_moved) break;
    }
  }
}

/// Larger thresholds take their turn less often, but in ten million cases each has some.
void try_thresholds() {
  for (std::size_t row = 0; row < thresholds().size(); ++row) {
    const std::uint64_t period = std::clamp<std::size_t>(8 * thresholds()[row].size, 1024, 200'000);
    if ((seed + 1 + row) % period != 0) continue;
    ++runs;
    if (holds([&] { return static_cast<bool>(holds_across(thresholds()[row], seed / period)); }))
      continue;
    fmt::print(
        "TEST(Soak, Seed{}Case{}) {{ EXPECT_TRUE(holds_across(thresholds()[{}], {})); }}\n\n", seed,
        ++failures, row, seed / period);
  }
}

void try_cloud(decltype(all_agree_on) check, std::string_view name, const CloudFamily& kind,
               std::size_t count, std::size_t width) {
  ++polytopes;
  if (holds([&] { return static_cast<bool>(check(kind, count, width, seed)); })) return;
  fmt::print(
      "TEST(Soak, Seed{0}Case{1}) {{ EXPECT_TRUE({2}(cloud_family(\"{3}\"), {4}, {5}, {0})); "
      "}}\n\n",
      seed, ++failures, name, kind.name, count, width);
  std::fflush(stdout);
}

void try_any_width(Random& random) {
  const CloudFamily& kind = cloud_families()[random.below(cloud_families().size())];
  const std::size_t width = kind.is_slow ? 4 : 4 + random.below(5);
  const std::size_t count = width + random.below(kind.is_slow ? 6 : 72 / width);
  try_cloud(all_agree_on, "all_agree_on", kind, count, width);
}

void try_duals(Random& random) {
  const CloudFamily& kind = cloud_families()[random.below(cloud_families().size())];
  const std::size_t width = 1 + random.below(kind.is_slow ? 3 : 5);
  try_cloud(duals_agree_on, "duals_agree_on", kind, 1 + random.below(kind.is_slow ? 6 : 12), width);
}

void try_seed() {
  Random random(seed);
  try_thresholds();
  if (seed % 256 == 0) {
    try_updates<StackHull>("StackHull", random);
    try_updates<DequeHull>("DequeHull", random);
    try_updates<PathHull>("PathHull", random);
    try_updates<OnlineHull>("OnlineHull", random);
    try_updates<WindowHull>("WindowHull", random);
    try_updates<DynamicHull>("DynamicHull", random);
  }
  if (seed % 64 == 2 && has_cdd()) try_any_width(random);
  if (seed % 251 == 3 && has_cdd()) try_duals(random);
  const Family& kind = families()[random.below(families().size())];
  if (kind.is_slow && random.below(16) != 0) return;
  // Most faults show on a few points. The largest inputs reach the culling and the tuned paths.
  const std::size_t most = seed % 4096 == 1 && !kind.is_slow ? 3000 : seed % 64 == 1 ? 100 : 14;
  try_algorithms(kind.planar(random.below(most), seed));
  try_algorithms(kind.spatial(random.below(most), seed));
}

void name_the_seed(int signal) {
  fmt::print(stderr, "crashed at seed {0}; repeat it with: taut_soak 1 {0}\n", seed);
  std::_Exit(128 + signal);
}

}  // namespace
}  // namespace taut::test

int main(int argc, char** argv) {
  using namespace taut::test;
  if (argc < 2) return std::fputs("usage: taut_soak CASES [FIRST_SEED]\n", stderr), 2;
  const std::uint64_t cases = std::stoull(argv[1]);
  std::atomic<std::uint64_t> next = argc > 2 ? std::stoull(argv[2]) : 0;
  for (const int signal : {SIGSEGV, SIGABRT, SIGFPE}) std::signal(signal, name_the_seed);
  std::vector<std::thread> threads(std::max(1U, std::thread::hardware_concurrency()));
  for (std::thread& thread : threads) {
    thread = std::thread([&] {
      while (hulls + updates + runs + polytopes < cases && failures < 20) {
        seed = next++;
        try_seed();
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  fmt::print("{} hulls, {} against cddlib, {} updates and {} long runs, {} failures\n",
             hulls.load(), polytopes.load(), updates.load(), runs.load(), failures.load());
  return failures == 0 ? 0 : 1;
}
