#pragma once

#include <cstdint>
#include <span>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"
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

/// The same for points of any width from 1 to `max_width`. It takes `automatic`, `quickhull`,
/// `incremental`, `gift_wrapping` and `chan`.
[[nodiscard]] HullN convex_hull(PointViewN points, const Options& options = {});

/// The hull of a's input followed by b's: b's indices are raised by `a.input_size()`. Under
/// `automatic` it takes O(h) in the plane; in space, hulls that a plane separates are wrapped in
/// O(h).
[[nodiscard]] Hull2 merge(const Hull2& a, const Hull2& b, const Options& options = {});
[[nodiscard]] Hull3 merge(const Hull3& a, const Hull3& b, const Options& options = {});
[[nodiscard]] HullN merge(const HullN& a, const HullN& b, const Options& options = {});

/// A hull from its stored `vertices()`, `indices()` and `input_size()`.
[[nodiscard]] Hull2 restore_hull(std::span<const Point2> vertices,
                                 std::span<const std::int64_t> indices, std::int64_t input_size);
[[nodiscard]] Hull3 restore_hull(std::span<const Point3> vertices,
                                 std::span<const std::int64_t> indices, std::int64_t input_size);
[[nodiscard]] HullN restore_hull(PointViewN vertices, std::span<const std::int64_t> indices,
                                 std::int64_t input_size);

/// The same hull, for points that were stored in another type than they were handed over in.
[[nodiscard]] Hull2 with_precision(Hull2 hull, Precision precision);
[[nodiscard]] Hull3 with_precision(Hull3 hull, Precision precision);
[[nodiscard]] HullN with_precision(HullN hull, Precision precision);

/// The hull of a simple polyline or polygon, in linear time. A point may repeat in succession. If
/// the line crosses or touches itself, the result may leave points out.
[[nodiscard]] Hull2 polyline_hull(std::span<const Point2> polyline);

}  // namespace taut
