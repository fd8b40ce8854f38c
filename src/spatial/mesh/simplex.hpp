#pragma once

#include <array>

#include "base/source.hpp"

namespace taut::detail {

/// Affinely independent points that span the input.
struct Simplex {
  int dimension;
  /// The first `dimension + 1` are positions in the source. Each is the first copy of its point,
  /// and corners 0 and 1 are the lexicographically first and last.
  std::array<std::uint32_t, 4> corners;
};

/// A large simplex of one or more points. Its dimension is exact.
Simplex find_simplex(const Source<3>& source);

/// Judged by a few of the points, which need not be finite.
bool looks_collinear(const Source<3>& source);

/// Whether the points are a slanted needle or plate so thin that the filter can seldom tell the
/// orientation of four that are far apart. Judged by a sample.
bool is_too_thin_to_filter(const Source<3>& source);

}  // namespace taut::detail
