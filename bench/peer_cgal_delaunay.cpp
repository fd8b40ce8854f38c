#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <map>
#include <memory>

#include "peers.hpp"

namespace taut::bench {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

struct Planar {
  using Triangulation = CGAL::Delaunay_triangulation_2<Kernel>;
  static Kernel::Point_2 point(std::span<const double> p) { return {p[0], p[1]}; }
  static auto simplices(const Triangulation& made) { return made.finite_face_handles(); }
};

struct Spatial {
  using Triangulation = CGAL::Delaunay_triangulation_3<Kernel>;
  static Kernel::Point_3 point(std::span<const double> p) { return {p[0], p[1], p[2]}; }
  static auto simplices(const Triangulation& made) { return made.finite_cell_handles(); }
};

template <class Space>
auto converted(const Rows<double>& points) {
  std::vector<typename Space::Triangulation::Point> own(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) own[i] = Space::point(points[i]);
  return own;
}

template <class Space>
DelaunayJob job(const Rows<double>& points) {
  return [own = converted<Space>(points)] {
    return std::make_shared<typename Space::Triangulation>(own.begin(), own.end());
  };
}

template <class Space>
std::vector<std::vector<int>> simplices(const Rows<double>& points) {
  const auto own = converted<Space>(points);
  std::map<typename Space::Triangulation::Point, int> indices;
  for (std::size_t i = 0; i < own.size(); ++i) indices.emplace(own[i], static_cast<int>(i));
  const typename Space::Triangulation made(own.begin(), own.end());
  std::vector<std::vector<int>> rows;
  for (const auto simplex : Space::simplices(made)) {
    std::vector<int>& row = rows.emplace_back(points.width() + 1);
    for (int k = 0; k < std::ssize(row); ++k) row[k] = indices[simplex->vertex(k)->point()];
    std::ranges::sort(row);
  }
  std::ranges::sort(rows);
  return rows;
}

}  // namespace

DelaunayJob cgal_delaunay(const Rows<double>& points) {
  return points.width() == 2 ? job<Planar>(points) : job<Spatial>(points);
}

std::vector<std::vector<int>> cgal_simplices(const Rows<double>& points) {
  return points.width() == 2 ? simplices<Planar>(points) : simplices<Spatial>(points);
}

}  // namespace taut::bench
