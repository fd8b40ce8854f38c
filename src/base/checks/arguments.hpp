// Checks on the arguments of queries and updates. They throw `InvalidInput`.
#pragma once

#include <string_view>

#include "base/checks/message.hpp"
#include "base/site.hpp"
#include "taut/error.hpp"

namespace taut::detail {

/// `role` says what the point is, as in "the direction".
[[noreturn]] void refuse_not_finite(std::string_view point, std::string_view role);

/// `what` is the thing asked for, as in "centroid".
[[noreturn]] void refuse_empty(std::string_view what);

[[noreturn]] void refuse_zero_direction();

/// For `restore_hull`.
void require_stored(std::size_t vertices, std::span<const std::int64_t> indices,
                    std::int64_t input_size);

template <class Hull>
void require_vertices(const Hull& hull, const char* what) {
  if (hull.vertices().empty()) refuse_empty(what);
}

template <class Point>
void require_finite(const Point& point, const char* role) {
  if (!is_finite(point)) refuse_not_finite(as_text(point), role);
}

template <class Point>
void require_direction(const Point& direction) {
  require_finite(direction, "the direction");
  if (direction == Point{}) refuse_zero_direction();
}

}  // namespace taut::detail
