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
  const std::vector<Integers> walls = halfspaces::rows_of(bounds);
  const Lists ridges = dividing::rows_holding(diagram.ridge_points, points.size());

  const auto close = [&](std::size_t point) {
    const Face cell = diagram.cells[point];
    if (diagram.lines.empty() && diagram.cell_rays[point].empty()) {
      Rows<double> vertices = select(diagram.vertices, cell);
      if (std::ranges::all_of(cell, [&](auto v) { return locations[v] == Location::inside; }))
        return vertices;
      if (halfspaces::are_plainly_apart(vertices, corners)) return Rows<double>({}, points.width());
    }
    std::vector<Integers> rows = walls;
    for (const std::uint32_t ridge : ridges[point]) {
      const auto pair = diagram.ridge_points[ridge];
      const Row other = points[std::cmp_equal(pair[0], point) ? pair[1] : pair[0]];
      rows.push_back(triangulation.is_furthest_site() ? dividing::nearer_to(other, points[point])
                                                      : dividing::nearer_to(points[point], other));
    }
    return halfspaces::vertices_of(halfspaces::System(std::move(rows), points.width() + 1), 1);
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
