// A hull as Qhull describes one: vertices, and facets that list them, in every dimension alike.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "qhull/request.hpp"

namespace taut::cli::qhull {

struct Facet {
  /// Positions in `Polytope::vertices`: counter-clockwise in 2D, but clockwise from outside in 3D.
  /// Past that, a simplex is wound by the same rule, and any other facet ascends.
  std::vector<std::uint32_t> corners;
  /// For a simplex, the facet opposite each corner: its position, or minus its id if it is not
  /// listed.
  std::vector<std::int64_t> neighbours;
  /// Its row of `Polytope::planes`.
  std::size_t plane = 0;
  /// Input indices of the coplanar or interior points that are kept with it.
  std::vector<std::int64_t> kept = {};
  /// From 1, among all the facets.
  std::int64_t id = 0;
  /// Only under Fa.
  double area = 0;
  /// If it is no simplex, and a fan about its centre is needed: the simplices that bound it, one
  /// after another. Each is wound to follow the centre.
  std::vector<std::uint32_t> ridges = {};
};

struct Polytope {
  std::size_t dimension = 0;
  std::int64_t count = 0;
  /// Row by row, if the request needs them all.
  std::vector<double> points;
  /// Row by row too. A plane is a normal and then an offset.
  std::vector<double> vertices, planes;
  std::vector<std::int64_t> indices;
  /// Only if the request needs them; under QGn, only the good ones.
  std::vector<Facet> facets;
  std::size_t facet_count = 0, polygons = 0, triangulated = 0;
  double area = 0, volume = 0;
  /// How far points lie off the facets, if tidying has changed any.
  double error = 0;

  [[nodiscard]] std::span<const double> point(std::size_t index) const {
    return std::span(points).subspan(index * dimension, dimension);
  }
  [[nodiscard]] std::span<const double> vertex(std::size_t position) const {
    return std::span(vertices).subspan(position * dimension, dimension);
  }
  [[nodiscard]] std::span<const double> normal(const Facet& facet) const {
    return std::span(planes).subspan(facet.plane * (dimension + 1), dimension);
  }
  [[nodiscard]] double offset(const Facet& facet) const {
    return planes[facet.plane * (dimension + 1) + dimension];
  }
  [[nodiscard]] bool is_simplex(const Facet& facet) const {
    return facet.corners.size() == dimension;
  }
};

/// Reads the input and hulls it. Throws `Failure` where Qhull would.
Polytope build_polytope(const Request& request);

}  // namespace taut::cli::qhull
