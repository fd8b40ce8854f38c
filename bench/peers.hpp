// The programs that Taut is measured against. Each function sets its peer up, with the points
// already in the peer's own types, and returns the job to time.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "taut/point.hpp"
#include "taut/rows.hpp"

namespace taut::bench {

/// Hulls each run of `group_size` points, and returns the vertices of the last.
template <class Point>
using PeerJob = std::function<std::vector<Point>()>;

enum class CgalPlanar { akl_toussaint, bykat, graham_andrew };

PeerJob<Point2> cgal(std::span<const Point2> points, std::size_t group_size, CgalPlanar algorithm);
PeerJob<Point3> cgal(std::span<const Point3> points, std::size_t group_size);
/// Counts the queries strictly inside a ring, with `bounded_side_2`.
std::function<std::size_t()> cgal_inside(std::span<const Point2> ring,
                                         std::span<const Point2> queries);
/// Triangulates points of two or three coordinates, and returns CGAL's own structure.
using DelaunayJob = std::function<std::shared_ptr<void>()>;
DelaunayJob cgal_delaunay(const Rows<double>& points);
/// Its simplices, as sorted rows of ascending indices.
std::vector<std::vector<int>> cgal_simplices(const Rows<double>& points);
std::string cgal_version();

/// With the option Qt. Qhull's vertices are not exact, so none are returned.
PeerJob<Point2> qhull(std::span<const Point2> points, std::size_t group_size);
PeerJob<Point3> qhull(std::span<const Point3> points, std::size_t group_size);
/// Of rows of any width. It returns the number of facets.
std::function<int()> qhull(std::span<const double> coordinates, std::size_t width);
std::string qhull_version();

/// `S2ConvexHullQuery`, from degrees. It returns the number of vertices.
std::function<int()> s2_hull(std::span<const Point2> lon_lat);
/// Whether S2 has these vertices in this order. None if it gives up and answers with the whole
/// globe, as it does when its quick bound on the points is over a hemisphere.
std::optional<bool> s2_agrees(std::span<const Point2> lon_lat, std::span<const Point2> vertices);

/// One pass over the bytes: the physical limit.
std::uint64_t read_once(std::span<const std::byte> bytes);

}  // namespace taut::bench
