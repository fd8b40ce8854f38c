#include "support/calls.hpp"

#include <memory>

#include "support/paths.hpp"
#include "support/polytope_oracle.hpp"
#include "taut/taut.hpp"

namespace taut::test {
namespace {

template <class Hull>
double digest(const Hull& hull) {
  double sum = 0;
  for (const std::int64_t index : hull.indices()) sum = 0.999 * sum + static_cast<double>(index);
  return sum;
}

template <class Point>
void add_calls(const std::vector<Point>& input, std::vector<Call>& calls) {
  constexpr std::size_t dimension = sizeof(Point) / sizeof(double);
  const auto points = std::make_shared<std::vector<Point>>(input);
  const auto hull = std::make_shared<decltype(convex_hull(input))>(convex_hull(input));
  const auto add = [&](const std::string& name, auto run) {
    calls.push_back({name + " in " + std::to_string(dimension) + "D",
                     [=] { return static_cast<double>(run(*points, *hull)); }});
  };
  for (const std::string& name : algorithm_names()) {
    const Algorithm algorithm = algorithm_named(name);
    if (dimension == 3 && algorithm > Algorithm::brute_force) break;
    std::size_t count = input.size();
    if (algorithm == Algorithm::gift_wrapping) count /= 20;
    if (algorithm == Algorithm::brute_force) count = std::min<std::size_t>(count / 100, 200);
    add(name, [=](const std::vector<Point>& all, auto&) {
      return digest(convex_hull(std::span(all).first(count), {algorithm, 1}));
    });
  }
  const auto view = [](const std::vector<Point>& all) {
    return PointView<dimension>(&all[0].x, all.size());
  };
  add("grouped_hulls", [=](auto& all, auto&) {
    std::vector<std::uint32_t> groups(all.size());
    for (std::uint32_t i = 0; i < groups.size(); ++i) groups[i] = i / 50;
    return digest(grouped_hulls(view(all), groups, {.threads = 1}).back());
  });
  add("HullAccumulator", [=](auto& all, auto&) {
    HullAccumulator<dimension> accumulator({.threads = 1});
    for (int block = 0; block < 3; ++block) accumulator.add(view(all));
    return digest(accumulator.hull());
  });
  add("locate", [=](auto& all, auto copy) { return boundary_points(copy, view(all), 1).size(); });
  add("extreme", [](auto& all, auto copy) { return copy.extreme(all[0]).id; });
  add("nearest", [](auto&, auto copy) { return nearest(copy, Point{}).signed_distance; });
  add("diameter", [](auto&, auto& own) { return diameter(own).length; });
  add("centroid", [](auto&, auto& own) { return centroid(own).x + own.area(); });
  add("inertia", [](auto&, auto& own) { return inertia(own)[0][0]; });
  add("min_enclosing_ball", [](auto&, auto& own) { return min_enclosing_ball(own).radius; });
  add("simplify", [](auto&, auto& own) { return simplify(own, 8).distance_given_up; });
  add("tidy", [](auto&, auto& own) { return tidy(own, 0.01).error; });
  add("percent_hull",
      [=](auto& all, auto&) { return digest(percent_hull(view(all), 90, {.threads = 1})); });
  add("convex_layers", [](auto& all, auto&) { return digest(convex_layers(all, 1).hulls.back()); });
  add("separate", [](auto&, auto& own) { return separate(own, own).overlap; });
}

void add_wide_calls(std::size_t count, std::vector<Call>& calls) {
  const Cloud points = cloud_family("sphere").points(count / 20, 4, 0);
  const Cloud wider = cloud_family("lattice").points(count / 40, 7, 0);
  const HullN hull = convex_hull(view_of(points));
  for (const Algorithm algorithm : general_algorithms) {
    calls.push_back({algorithm_names()[static_cast<int>(algorithm)] + " in 4D", [=] {
                       return digest(convex_hull(view_of(points), {algorithm, 1}));
                     }});
  }
  calls.push_back({"culling in 4D", [cloud = cloud_family("bell").points(4 * count, 4, 0)] {
                     return digest(convex_hull(view_of(cloud), {.threads = 1}));
                   }});
  calls.push_back({"extreme_points",
                   [=] { return static_cast<double>(extreme_points(view_of(wider), 1).size()); }});
  calls.push_back({"locate in 4D", [=] {
                     return static_cast<double>(locate(HullN(hull), view_of(points), 1)[0]);
                   }});
  calls.push_back({"volume in 4D", [=] { return HullN(hull).volume(); }});
  calls.push_back({"tidy in 4D", [=] { return tidy(HullN(hull), 0.05).error; }});
}

void add_dual_calls(std::size_t count, std::vector<Call>& calls) {
  const auto add = [&](const std::string& name, const auto& make) {
    calls.push_back({name, [=] { return static_cast<double>(make().size()); }});
  };
  for (const std::size_t width : {2, 3, 4}) {
    const Cloud points = cloud_family("bell").points(count >> (2 * width - 3), width, 0);
    const Delaunay made = delaunay(view_of(points));
    const HullN bounds = convex_hull(view_of(lattice(2, width)));
    const std::string where = " in " + std::to_string(width) + "D";
    add("delaunay" + where, [=] { return delaunay(view_of(points), {.threads = 1}).simplices(); });
    add("locating simplices" + where, [=] { return made.locate(view_of(points), 1); });
    add("voronoi" + where, [=] { return voronoi(made, 1).ridges; });
    if (width == 2) add("closed cells", [=] { return voronoi(made, bounds, 1); });
  }
  const Hull3 ball = convex_hull(family("sphere").spatial(count / 20, 0));
  add("intersect", [=] { return intersect(ball, ball, 1).vertices(); });
}

}  // namespace

std::vector<Call> long_calls(std::size_t count) {
  std::vector<Call> calls;
  const std::vector<Point2> circle = family("sphere").planar(count, 0);
  add_calls(circle, calls);
  add_calls(family("sphere").spatial(count, 0), calls);
  add_wide_calls(count, calls);
  add_dual_calls(count, calls);
  const std::vector<Point2> path = simple_path("spiral", count, 0);
  std::vector<Segment> segments;
  for (std::size_t i = 1; i < count; ++i) segments.push_back({path[i - 1], path[i]});
  const Hull3 small = convex_hull(family("sphere").spatial(count / 60, 0));
  calls.push_back({"lower_envelope", [=] { return lower_envelope(segments).back().to.x; }});
  calls.push_back({"is_simple_path", [=] { return is_simple_path(path) ? 1.0 : 0.0; }});
  calls.push_back({"polyline_hull", [=] { return digest(polyline_hull(path)); }});
  calls.push_back({"globe_hull", [=] { return digest(globe_hull(circle, 1)); }});
  calls.push_back({"maxima", [=] { return static_cast<double>(maxima(circle).size()); }});
  calls.push_back({"oriented_box", [=] { return oriented_box(small, 1).volume; }});
  calls.push_back({"min_volume_box", [=] { return min_volume_box(small, 1).volume; }});
  calls.push_back({"width", [ring = convex_hull(circle)] { return width(ring); }});
  return calls;
}

}  // namespace taut::test
