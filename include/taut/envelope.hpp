#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "taut/error.hpp"
#include "taut/segment.hpp"

namespace taut {

/// A stretch over which one segment is the lowest.
struct EnvelopePiece {
  /// The segment's position in the input.
  std::int64_t index;
  /// The left and right ends, each coordinate rounded to the nearest double.
  Point2 from, to;
  friend bool operator==(const EnvelopePiece&, const EnvelopePiece&) = default;
};

/// What is seen of the segments from far below, from left to right. For h pieces it takes
/// O(n alpha(h) log h), where alpha is the inverse of Ackermann's function.
///
/// Where segments overlap, the lowest index is seen. A vertical or zero-length segment gives a
/// piece of one point, and only if that is strictly below all else at its x. Gaps give no piece.
/// Throws `InvalidInput` if a coordinate is NaN or infinite.
[[nodiscard]] std::vector<EnvelopePiece> lower_envelope(std::span<const Segment> segments);

}  // namespace taut
