#pragma once

#include <span>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/options.hpp"
#include "taut/point.hpp"
#include "taut/point_view.hpp"

namespace taut {

/// The exact convex hull of any finite points. Empty, repeated, collinear and flat input is legal.
/// Throws `InvalidInput`, naming the first such point, if a coordinate is NaN or infinite.
[[nodiscard]] Hull2 convex_hull(std::span<const Point2> points, const Options& options = {});
[[nodiscard]] Hull3 convex_hull(std::span<const Point3> points, const Options& options = {});
[[nodiscard]] Hull2 convex_hull(PointView2 points, const Options& options = {});
[[nodiscard]] Hull3 convex_hull(PointView3 points, const Options& options = {});

}  // namespace taut
