#pragma once

#include <cstdint>
#include <span>

#include "taut/error.hpp"
#include "taut/point.hpp"

namespace taut {

/// Two segments of a path that meet, each by the index of the point it starts from; `first` is
/// lower.
struct Crossing {
  std::int64_t first, second;
  friend bool operator==(const Crossing&, const Crossing&) = default;
};

/// Whether the path never crosses, touches or retraces itself. A point may repeat in succession; a
/// closed ring is not simple. If the answer is no, `crossing` gets the first one found. Exact, in
/// O(n log n). Throws `InvalidInput` if a coordinate is NaN or infinite.
[[nodiscard]] bool is_simple_path(std::span<const Point2> path, Crossing* crossing = nullptr);

}  // namespace taut
