// The planar algorithms, one to a file. Each takes at least one point, all finite.
#pragma once

#include <optional>

#include "planar/ring.hpp"

namespace taut::detail {

Ring brute_force(const Source<2>& source, const Workers& workers);
Ring chan(const Source<2>& source, const Workers& workers);
Ring divide_and_conquer(const Source<2>& source, const Workers& workers);
Ring gift_wrapping(const Source<2>& source, const Workers& workers);
Ring graham(const Source<2>& source, const Workers& workers);
Ring incremental(const Source<2>& source, const Workers& workers);
Ring kirkpatrick_seidel(const Source<2>& source, const Workers& workers);
Ring monotone_chain(const Source<2>& source, const Workers& workers);
Ring preparata_hong(const Source<2>& source, const Workers& workers);
Ring quickhull(const Source<2>& source, const Workers& workers);

/// For the vertices of a simple polyline, in order.
Ring melkman(const Source<2>& source);

/// None unless the points are finite and on one line, which is usually told by three of them.
std::optional<Ring> collinear_hull(const Source<2>& source);

/// The tuned method for many points, most of which may be vertices.
Ring bucket_chains(const Source<2>& source, const Workers& workers);

/// The tuned method for up to `few_points_limit` points.
Ring few_points_hull(const Source<2>& source);
inline constexpr std::size_t few_points_limit = 1024;

}  // namespace taut::detail
