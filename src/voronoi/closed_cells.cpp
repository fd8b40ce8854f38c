// A cell whose vertices are all inside the bounds is their hull. Any other is the intersection of
// the bounds with the half-spaces of its ridges.
#include <algorithm>
#include <cfloat>

#include "base/checks/message.hpp"
#include "halfspaces/hulls.hpp"
#include "halfspaces/solve.hpp"
#include "system/float_mode.hpp"
#include "taut/proximity.hpp"
#include "voronoi/generators.hpp"

namespace taut {
namespace {

using namespace detail;
using namespace detail::general;

/// A vertex that is too far off for doubles is outside.
template <class Hull>
std::vector<Location> locations_in(const Hull& bounds, const Rows<double>& vertices,
                                   unsigned threads) {
  std::vector<double> entries = vertices.entries();
  for (double& entry : entries) entry = std::clamp(entry, -DBL_MAX, DBL_MAX);
  if constexpr (std::is_same_v<Hull, HullN>) {
    return locate(bounds, Points(entries, vertices.width()).view(), threads);
  } else {
    return locate(bounds, {entries.data(), vertices.size()}, threads);
  }
}

/// The half-spaces of the bounds. Of many, few touch any one cell; so a cell is first cut by their
/// box, and then by those that its corners turn out to be beyond.
class Walls {
 public:
  Walls(std::vector<Integers> rows, Points corners)
      : system_(std::move(rows), corners.width() + 1) {
    for (std::size_t k = 0; k < corners.width(); ++k) {
      const auto [low, high] = halfspaces::extent_of(corners, k);
      for (const double sign : {-1.0, 1.0}) {
        std::vector<double> row(corners.width() + 1);
        row[k] = sign;
        row.back() = sign < 0 ? low : -high;
        box_.push_back(exact_vector(row));
      }
    }
  }

  /// The vertices of what they leave of a cell.
  [[nodiscard]] Rows<double> cut(std::vector<Integers> rows) const {
    constexpr std::size_t few = 64;
    const auto solve = [&] {
      return halfspaces::vertices_of(halfspaces::System(rows, system_.width()), 1);
    };
    std::vector<bool> is_taken(system_.horizon());
    if (is_taken.size() > few) rows.insert(rows.end(), box_.begin(), box_.end());
    while (is_taken.size() > few && rows.size() < 4 * few) {
      Rows<double> vertices = solve();
      const std::size_t before = rows.size();
      for (std::size_t v = 0; v < vertices.size(); ++v) take_highest(vertices[v], is_taken, rows);
      if (rows.size() == before) return vertices;
    }
    for (std::uint32_t wall = 0; wall < is_taken.size(); ++wall) {
      if (!is_taken[wall]) rows.push_back(system_.exact(wall));
    }
    return solve();
  }

 private:
  /// Of the further walls that a vertex may be beyond.
  void take_highest(Row vertex, std::vector<bool>& is_taken, std::vector<Integers>& rows) const {
    const halfspaces::System::RoughVector rough = system_.rough_vector(exact_point(vertex));
    std::uint32_t highest = none;
    double most = 0;
    for (std::uint32_t wall = 0; wall < is_taken.size(); ++wall) {
      const auto [value, error] = system_.product(wall, rough);
      if (value + 2 * error < most || is_taken[wall]) continue;
      most = value + 2 * error;
      highest = wall;
    }
    if (highest == none) return;
    is_taken[highest] = true;
    rows.push_back(system_.exact(highest));
  }

  halfspaces::System system_;
  std::vector<Integers> box_;
};

template <class Hull>
std::vector<Hull> closed_cells(const Delaunay& triangulation, const Hull& bounds,
                               unsigned threads) {
  const FloatMode mode;
  const Points points = triangulation.points();
  const Points corners = halfspaces::points_of(bounds);
  if (points.size() == 0) return {};
  if (corners.width() != points.width()) {
    throw InvalidInput(message("the bounds have ", corners.width(),
                               " coordinates and the points have ", points.width(),
                               "; give as many"));
  }
  std::vector<Hull> cells(points.size(), halfspaces::hull_of<Hull>(Points({}, points.width()), 1));
  if (corners.size() == 0) return cells;
  const Voronoi diagram = voronoi(triangulation, threads);
  const std::vector<Location> locations = locations_in(bounds, diagram.vertices, threads);
  const Walls walls(halfspaces::rows_of(bounds), corners);
  const Lists ridges = dividing::rows_holding(diagram.ridge_points, points.size());

  const auto close = [&](std::size_t point) {
    const Face cell = diagram.cells[point];
    if (diagram.lines.empty() && diagram.cell_rays[point].empty()) {
      Rows<double> vertices = select(diagram.vertices, cell);
      if (std::ranges::all_of(cell, [&](auto v) { return locations[v] == Location::inside; }))
        return vertices;
      if (halfspaces::are_plainly_apart(vertices, corners)) return Rows<double>({}, points.width());
    }
    std::vector<Integers> rows;
    for (const std::uint32_t ridge : ridges[point]) {
      const auto pair = diagram.ridge_points[ridge];
      const Row other = points[std::cmp_equal(pair[0], point) ? pair[1] : pair[0]];
      rows.push_back(triangulation.is_furthest_site() ? dividing::nearer_to(other, points[point])
                                                      : dividing::nearer_to(points[point], other));
    }
    return walls.cut(std::move(rows));
  };
  const Workers workers(threads, 64 * points.size());
  const std::size_t parts = std::min(workers.parts(64 * points.size()), points.size());
  workers.run(parts, [&](std::size_t part) {
    const Range range = piece(points.size(), parts, part);
    for (std::size_t point = range.begin; point < range.end; ++point) {
      if (point % 16 == 0) checkpoint();
      if (!diagram.cells[point].empty()) cells[point] = halfspaces::hull_of<Hull>(close(point), 1);
    }
  });
  return cells;
}

}  // namespace

Hull2 box_hull(Point2 a, Point2 b) {
  return convex_hull(std::array{a, Point2{b.x, a.y}, Point2{a.x, b.y}, b});
}

Hull3 box_hull(Point3 a, Point3 b) {
  std::array<Point3, 8> corners;
  for (std::size_t i = 0; i < corners.size(); ++i)
    corners[i] = {i % 2 == 0 ? a.x : b.x, i / 2 % 2 == 0 ? a.y : b.y, i < 4 ? a.z : b.z};
  return convex_hull(corners);
}

std::vector<Hull2> voronoi(const Delaunay& triangulation, const Hull2& bounds, unsigned threads) {
  return closed_cells(triangulation, bounds, threads);
}

std::vector<Hull3> voronoi(const Delaunay& triangulation, const Hull3& bounds, unsigned threads) {
  return closed_cells(triangulation, bounds, threads);
}

std::vector<HullN> voronoi(const Delaunay& triangulation, const HullN& bounds, unsigned threads) {
  return closed_cells(triangulation, bounds, threads);
}

}  // namespace taut
