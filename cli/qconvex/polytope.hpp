// A hull as Qhull describes one: facets that list input indices, in 2D and 3D alike.
#pragma once

#include <cstdint>
#include <vector>

#include "qconvex/request.hpp"
#include "taut/point.hpp"

namespace taut::cli::qconvex {

struct Facet {
  /// Positions in `Polytope::vertices`: counter-clockwise in 2D, but clockwise from outside in 3D.
  std::vector<std::uint32_t> corners;
  /// For a simplex, the facet opposite each corner: its position, or minus its id if it is not
  /// listed.
  std::vector<std::int64_t> neighbours;
  Point3 normal;
  double offset;
  /// Input indices of the coplanar or interior points that are kept with it.
  std::vector<std::int64_t> kept;
  /// From 1, among all the facets.
  std::int64_t id = 0;
};

struct Polytope {
  std::size_t dimension = 0;
  std::int64_t count = 0;
  /// Row by row, if the request needs them all.
  std::vector<double> points;
  /// With z = 0 in 2D.
  std::vector<Point3> vertices;
  std::vector<std::int64_t> indices;
  /// Only if the request needs them; under QGn, only the good ones.
  std::vector<Facet> facets;
  std::size_t facet_count = 0, polygons = 0, triangulated = 0;
  double area = 0, volume = 0;
  /// How far points lie off the facets, if tidying has changed any.
  double error = 0;
};

/// Reads the input and hulls it. Throws `Failure` where Qhull would.
Polytope build_polytope(const Request& request);

}  // namespace taut::cli::qconvex
