// Seeded simple paths.
#pragma once

#include <string>
#include <vector>

#include "support/families.hpp"

namespace taut::test {

const std::vector<std::string>& path_kinds();

/// Up to `count` points; a random walk may trap itself before. Odd seeds repeat some points in
/// succession, and seeds 2 and 3 of every four reverse the path.
std::vector<Point2> simple_path(const std::string& kind, std::size_t count, std::uint64_t seed);

/// The sequence with a pause of `length` points at one of its own: it stands still, or creeps
/// straight on. A simple path stays simple, and x that never decreases stays so.
std::vector<Point2> with_pause(const std::vector<Point2>& points, std::size_t at,
                               std::size_t length, bool creeps);

/// The first `count` points of the sequence with pauses of up to `longest`. By the seed they are at
/// its start, at its end, here and there, or at every point.
std::vector<Point2> with_pauses(const std::vector<Point2>& points, std::size_t count,
                                std::size_t longest, std::uint64_t seed);

/// Whether two closed segments share a point, in exact arithmetic.
bool segments_meet(const Point2& a, const Point2& b, const Point2& c, const Point2& d);

/// Whether the path crosses, touches or retraces itself, by trying all pairs of its segments.
bool crosses_itself(const std::vector<Point2>& path);

}  // namespace taut::test
