// A million queries, uniform in the box about a round hull.
#include <stdexcept>

#include "harness.hpp"
#include "peers.hpp"

namespace taut::bench {
namespace {

/// The rivals are slow, so they answer only so many and their time is scaled up.
constexpr std::size_t rival_queries = 10'000;

/// Rounded, and stopping at the first face that has the query outside it.
auto every_face(const Hull3& hull, std::span<const Point3> queries) {
  return [faces = planes(hull), queries] {
    return static_cast<std::size_t>(std::count_if(queries.begin(), queries.end(), [&](Point3 q) {
      return std::all_of(faces.begin(), faces.end(), [&](const Plane& face) {
        return face.normal.x * q.x + face.normal.y * q.y + face.normal.z * q.z + face.offset < 0;
      });
    }));
  };
}

template <class Hull, class Point, class Rival>
void compare(const Hull& hull, const std::vector<Point>& queries, const char* name,
             const Rival& rival) {
  const PointView<sizeof(Point) / sizeof(double)> view(&queries[0].x, queries.size());
  const std::vector<Location> found = locate(hull, view, 1);
  if (static_cast<std::size_t>(
          std::count(found.begin(), found.begin() + rival_queries, Location::inside)) != rival()) {
    throw std::runtime_error(fmt::format("Taut and {} disagree", name));
  }
  const double theirs = median_time(rival) * million / rival_queries;
  const double single = median_time([&] {
    return std::count_if(queries.begin(), queries.end(),
                         [&](const Point& q) { return hull.locate(q) == Location::inside; });
  });
  const double batch = median_time([&] { return locate(hull, view, 1); });
  const Hull fresh = convex_hull(hull.vertices());
  const double first = time_once([&] { return locate(fresh, view, 1); });
  print_row({fmt::to_string(hull.vertices().size()), name, figure(theirs), figure(single),
             figure(batch), figure(first), ratio(theirs / first)});
}

}  // namespace

void point_location(const Settings& /*settings*/) {
  print_heading(
      "A million `locate` queries, one thread (ms)",
      {"Vertices", "Rival", "Its time", "One by one", "Batch", "Batch and index", "Speed-up"});
  const Hull2 ring = convex_hull(generate<Point2>("disk", 10 * million));
  const std::vector<Point2> planar = generate<Point2>("square", million);
  compare(ring, planar, "CGAL `bounded_side_2`",
          cgal_inside(ring.vertices(), std::span(planar).first(rival_queries)));
  const Hull3 solid = convex_hull(generate<Point3>("ball", 10 * million));
  const std::vector<Point3> spatial = generate<Point3>("cube", million);
  compare(solid, spatial, "every face, in 3D",
          every_face(solid, std::span(spatial).first(rival_queries)));
}

}  // namespace taut::bench
