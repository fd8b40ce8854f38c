// How each subject is run across a threshold.
#include "dynamic/driver.hpp"
#include "shape/probes.hpp"
#include "support/delaunay_oracle.hpp"
#include "support/envelope_oracle.hpp"
#include "support/oracle.hpp"
#include "support/paths.hpp"
#include "support/query_oracle.hpp"
#include "support/runs.hpp"
#include "support/thresholds.hpp"
#include "taut/extreme_points.hpp"

namespace taut::test {
namespace {

using testing::AssertionFailure;
using testing::AssertionResult;
using testing::AssertionSuccess;

template <class Point>
auto view_of(std::span<const Point> points) {
  return PointView<sizeof(Point) / sizeof(double)>(&points[0].x, points.size());
}

template <class Point>
AssertionResult check_algorithms(const std::vector<Point>& points, const auto& proven) {
  for (const std::string& name : algorithm_names()) {
    const Algorithm algorithm = algorithm_named(name);
    if (std::is_same_v<Point, Point3> && algorithm > Algorithm::brute_force) break;
    if (algorithm == Algorithm::brute_force && points.size() > 60) continue;
    const bool is_quadratic =
        algorithm == Algorithm::gift_wrapping || algorithm == Algorithm::quickhull;
    if (is_quadratic && points.size() * proven.vertices().size() > 1'000'000) continue;
    if (!same_bytes(convex_hull(points, {algorithm}), proven)) return AssertionFailure() << name;
  }
  return AssertionSuccess();
}

template <class Point>
AssertionResult check_accumulators(std::span<const Point> points, const auto& proven,
                                   Random& random) {
  constexpr std::size_t dimension = sizeof(Point) / sizeof(double);
  HullAccumulator<dimension> single;
  GroupAccumulator<dimension> grouped;
  for (const std::size_t most = points.size() / (1 + random.below(12)); !points.empty();) {
    const auto block = points.first(std::min(1 + random.below(most), points.size()));
    single.add(block);
    grouped.add(view_of(block), std::vector<std::uint32_t>(block.size(), 1));
    points = points.subspan(block.size());
  }
  if (!same_bytes(single.hull(), proven)) return AssertionFailure() << "HullAccumulator";
  if (!same_bytes(grouped.hulls()[1], proven)) return AssertionFailure() << "GroupAccumulator";
  return AssertionSuccess();
}

/// The run is asked about a hull of some of its own points, and of others.
AssertionResult check_queries(std::span<const Point3> points, Random& random) {
  std::vector<Point3> some{points.back(), {1, 2, 3}};
  while (some.size() < std::min<std::size_t>(points.size(), 70))
    some.push_back(points[random.below(points.size())]);
  const Hull3 hull = convex_hull(some);
  const Rational size = exact_diameter(hull.vertices());
  if (!is_accurate(diameter(hull).length, size, size)) return AssertionFailure() << "diameter";
  const std::vector<Location> places = locate(hull, view_of(points));
  const auto found = nearest(hull, view_of(points));
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (places[i] != hull.locate(points[i])) return AssertionFailure() << "the batch, at " << i;
    if (random.below(points.size()) >= 8) continue;
    const Truth truth = place_exactly(hull, points[i]);
    const Rational distance = square_root(truth.squared_distance);
    if (places[i] != truth.location ||
        !is_accurate(std::abs(found[i].signed_distance), distance, size + distance)) {
      return AssertionFailure() << "locate or nearest, at " << i;
    }
  }
  return AssertionSuccess();
}

template <class Point>
AssertionResult check_hulls(Subject subject, const std::vector<Point>& points, Random& random) {
  const auto hull = convex_hull(points, {.threads = 1});
  if (AssertionResult result = is_hull_of(hull, points); !result) return result;
  if (subject == Subject::algorithms) return check_algorithms(points, hull);
  if (subject == Subject::accumulators) return check_accumulators<Point>(points, hull, random);
  return same_bytes(convex_hull(points, {.threads = 3}), hull) ? AssertionSuccess()
                                                               : AssertionFailure() << "threads";
}

/// The run is copies or parts of the segment before it, which hides them all.
AssertionResult check_envelope(std::size_t size, Random& random) {
  const auto any_point = [&] { return Point2{8 * random.whole(0, 12), 8 * random.whole(0, 6)}; };
  std::vector<Segment> segments(1 + random.below(std::min<std::size_t>(size, 40)));
  for (Segment& segment : segments) segment = {any_point(), any_point()};
  std::vector<EnvelopePiece> expected = envelope_by_definition(segments);
  const auto last = static_cast<std::int64_t>(random.below(std::min(segments.size(), size / 4)));
  const auto [from, to] = segments[last];
  const auto along = [&, a = from, b = to](double eighths) {
    return Point2{a.x + (b.x - a.x) / 8 * eighths, a.y + (b.y - a.y) / 8 * eighths};
  };
  std::vector<Segment> run(2 * size + 1, segments[last]);
  if (random.below(2) == 0) {
    for (Segment& part : run) part = {along(random.whole(0, 8)), along(random.whole(0, 8))};
  }
  segments.insert(segments.begin() + last + 1, run.begin(), run.end());
  for (EnvelopePiece& piece : expected) piece.index += piece.index > last ? std::ssize(run) : 0;
  return lower_envelope(segments) == expected ? AssertionSuccess() : AssertionFailure();
}

/// The sequence is pushed and popped, and checked when full and about `checks` times each way.
template <class Hull>
AssertionResult check_changing(const std::vector<Point2>& points, std::size_t checks,
                               Random& random) {
  Driver<Hull> driver(points, 0);
  const Move pop =
      driver.supports(Move::pop_back) && random.below(2) == 0 ? Move::pop_back : driver.any_pop();
  for (const Move move : {Move::push_back, pop}) {
    while (driver.apply(move)) {
      if (driver.held().size() != points.size() && random.below(points.size()) >= checks) continue;
      AssertionResult result = answers_like_brute_force(driver.hull, driver.held(), random);
      if (!result) return result << " in " << testing::internal::GetTypeName<Hull>();
    }
  }
  return AssertionSuccess();
}

AssertionResult check_window(const std::vector<Point2>& path, std::size_t size, Random& random) {
  SlidingWindow window({.size = size, .structure = WindowStructure::path});
  std::vector<Vertex> all;
  for (const Point2& point : path) {
    window.push(point);
    all.push_back({point, std::ssize(all)});
  }
  return answers_like_brute_force(window.hull(), std::span(all).last(size), random);
}

AssertionResult check_pause(std::size_t size, std::uint64_t seed, Random& random) {
  const std::size_t at = seed % 3 == 0 ? 0 : random.below(std::min<std::size_t>(size / 4, 140));
  const auto paused = [&](const std::vector<Point2>& points) {
    return with_pause(points, at, 2 * size + 1 + random.below(64), seed % 2 == 1);
  };
  const std::vector<Point2> path = paused(simple_path("square_spiral", 300, seed / 7 % 2 * 2));
  const std::vector<Point2> stairs = paused(series("stairs", 300, seed));
  const std::size_t checks = size > 100'000 ? 1 : 6;
  for (const AssertionResult& result :
       {check_changing<StackHull>(stairs, checks, random),
        check_changing<DequeHull>(stairs, checks, random),
        check_changing<PathHull>(path, checks, random),
        check_changing<OnlineHull>(path, checks, random),
        check_changing<WindowHull>(path, checks, random), check_window(path, 2 * size, random)}) {
    if (!result) return result;
  }
  // It has no blocks, and takes the most time and memory.
  return size > 2000 ? AssertionSuccess() : check_changing<DynamicHull>(path, checks, random);
}

/// A pyramid over points in space has their vertices and its apex, and a face more.
AssertionResult check_pyramid(const std::vector<Point3>& points, Random& random) {
  const Hull3 base = convex_hull(points);
  if (AssertionResult result = is_hull_of(base, points); !result) return result;
  constexpr std::size_t width = 6;
  std::vector<double> rows;
  for (const Point3& p : points) rows.insert(rows.end(), {p.x, 0, p.y, p.z, p.x, 0});
  rows.insert(rows.end(), {0, 1, 0, 0, 0, 0});
  std::vector<std::int64_t> indices = base.indices();
  indices.push_back(std::ssize(points));
  const std::size_t count = points.size() + 1;
  const HullN hull = convex_hull(PointViewN(rows.data(), count, 4, width * sizeof(double)));
  if (hull.indices() != indices ||
      (base.dimension() == 3 && hull.faces().size() != base.faces().size() + 1))
    return AssertionFailure() << "the hull";
  HullAccumulatorN accumulator(4);
  for (std::size_t first = 0, size = 0; first < count; first += size) {
    size = std::min(count - first, random.below(3000));
    accumulator.add({&rows[first * width], size, 4, width * sizeof(double)});
  }
  if (accumulator.hull() != hull) return AssertionFailure() << "the accumulator";
  if (count < 2000 && extreme_points({rows.data(), count, width}) != indices)
    return AssertionFailure() << "extreme_points";
  return AssertionSuccess();
}

template <class Point>
AssertionResult is_triangulated_rightly(const std::vector<Point>& points) {
  return is_delaunay(delaunay(points, {.threads = 3}));
}

/// Runs on skew lines would have too many tetrahedra for rationals.
AssertionResult check_delaunay(const std::vector<Point3>& points) {
  AssertionResult result = is_triangulated_rightly(shadows_of(points));
  return result && points.size() < 1000 ? is_triangulated_rightly(points) : result;
}

AssertionResult check(const Threshold& threshold, std::uint64_t seed) {
  Random random(seed);
  if (threshold.subject == Subject::envelope) return check_envelope(threshold.size, random);
  if (threshold.subject == Subject::changing) return check_pause(threshold.size, seed, random);
  const auto points = run_across(run_kinds()[seed % run_kinds().size()], threshold.size, seed);
  if (threshold.subject == Subject::any_width) return check_pyramid(points, random);
  if (threshold.subject == Subject::delaunay) return check_delaunay(points);
  if (threshold.subject == Subject::queries) return check_queries(points, random);
  AssertionResult result = check_hulls(threshold.subject, shadows_of(points), random);
  return result ? check_hulls(threshold.subject, points, random) : result << " in the plane";
}

}  // namespace

AssertionResult holds_across(const Threshold& threshold, std::uint64_t seed) {
  return check(threshold, seed) << "; seed " << seed << " across " << threshold.size << ", "
                                << threshold.what;
}

}  // namespace taut::test
