#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_2_algorithms.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/convex_hull_3.h>
#include <boost/iterator/function_output_iterator.hpp>

#include "peers.hpp"

namespace taut::bench {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

static std::vector<Kernel::Point_2> convert(std::span<const Point2> points) {
  std::vector<Kernel::Point_2> converted;
  converted.reserve(points.size());
  for (const Point2& p : points) converted.emplace_back(p.x, p.y);
  return converted;
}

PeerJob<Point2> cgal(std::span<const Point2> points, std::size_t group_size, CgalPlanar algorithm) {
  return [own = convert(points), group_size, algorithm] {
    std::vector<Point2> vertices;
    const auto out = boost::make_function_output_iterator([&](const Kernel::Point_2& p) {
      vertices.push_back({p.x(), p.y()});
    });
    for (const auto* first = own.data(); first < own.data() + own.size(); first += group_size) {
      vertices.clear();
      const auto* last = first + group_size;
      if (algorithm == CgalPlanar::akl_toussaint) CGAL::ch_akl_toussaint(first, last, out);
      if (algorithm == CgalPlanar::bykat) CGAL::ch_bykat(first, last, out);
      if (algorithm == CgalPlanar::graham_andrew) CGAL::ch_graham_andrew(first, last, out);
    }
    return vertices;
  };
}

PeerJob<Point3> cgal(std::span<const Point3> points, std::size_t group_size) {
  std::vector<Kernel::Point_3> converted;
  converted.reserve(points.size());
  for (const Point3& p : points) converted.emplace_back(p.x, p.y, p.z);
  return [own = std::move(converted), group_size] {
    CGAL::Surface_mesh<Kernel::Point_3> mesh;
    for (const auto* first = own.data(); first < own.data() + own.size(); first += group_size) {
      CGAL::convex_hull_3(first, first + group_size, mesh);
    }
    std::vector<Point3> vertices;
    for (const Kernel::Point_3& p : mesh.points()) vertices.push_back({p.x(), p.y(), p.z()});
    return vertices;
  };
}

std::function<std::size_t()> cgal_inside(std::span<const Point2> ring,
                                         std::span<const Point2> queries) {
  return [polygon = convert(ring), own = convert(queries)] {
    return std::count_if(own.begin(), own.end(), [&](const Kernel::Point_2& query) {
      return CGAL::bounded_side_2(polygon.begin(), polygon.end(), query) == CGAL::ON_BOUNDED_SIDE;
    });
  };
}

std::string cgal_version() { return CGAL_VERSION_STR; }

}  // namespace taut::bench
