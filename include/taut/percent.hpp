// Hulls that leave outliers out: the minimum convex polygons that ecologists report as home ranges.
//
// A point is kept if its distance from the mean is at most the given quantile of all the distances,
// linearly interpolated. Distances are compared exactly. A hull's indices and `input_size()` are
// those of all the points. `percent` must be over 0 and at most 100.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "taut/convex_hull.hpp"
#include "taut/globe.hpp"

namespace taut {

[[nodiscard]] Hull2 percent_hull(std::span<const Point2> points, double percent,
                                 const Options& options = {});
[[nodiscard]] Hull3 percent_hull(std::span<const Point3> points, double percent,
                                 const Options& options = {});
[[nodiscard]] Hull2 percent_hull(PointView2 points, double percent, const Options& options = {});
[[nodiscard]] Hull3 percent_hull(PointView3 points, double percent, const Options& options = {});
[[nodiscard]] HullN percent_hull(PointViewN points, double percent, const Options& options = {});

/// As `grouped_hulls`. Each group has its own mean and quantile.
[[nodiscard]] std::vector<Hull2> grouped_percent_hulls(PointView2 points,
                                                       std::span<const std::uint32_t> groups,
                                                       double percent, const Options& options = {});
[[nodiscard]] std::vector<Hull3> grouped_percent_hulls(PointView3 points,
                                                       std::span<const std::uint32_t> groups,
                                                       double percent, const Options& options = {});
[[nodiscard]] std::vector<HullN> grouped_percent_hulls(PointViewN points,
                                                       std::span<const std::uint32_t> groups,
                                                       double percent, const Options& options = {});

/// On the globe, the mean is that of the points' unit vectors, rounded to doubles. Throws
/// `InvalidInput` if they cancel out, and so have no mean direction.
[[nodiscard]] GlobeHull globe_percent_hull(std::span<const Point2> lon_lat, double percent,
                                           unsigned threads = 0);
[[nodiscard]] GlobeHull globe_percent_hull(PointView2 lon_lat, double percent,
                                           unsigned threads = 0);
[[nodiscard]] std::vector<GlobeHull> grouped_globe_percent_hulls(
    PointView2 lon_lat, std::span<const std::uint32_t> groups, double percent,
    unsigned threads = 0);

}  // namespace taut
