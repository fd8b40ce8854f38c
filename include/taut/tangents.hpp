// Lines that touch two planar hulls. Both functions are exact, take O(log h), and give nothing if
// the hulls overlap or touch. They throw `InvalidInput` if either hull is empty.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "taut/error.hpp"
#include "taut/hull2.hpp"

namespace taut {

/// The line from the point of a's input with the index `a` to that of b's with the index `b`.
struct Tangent {
  std::int64_t a, b;
  friend bool operator==(const Tangent&, const Tangent&) = default;
};

/// The two that have both hulls on one side: on the left of the first, and on the right of the
/// second. They are edges of the joint hull, so of several vertices in line they take the
/// outermost.
[[nodiscard]] std::optional<std::array<Tangent, 2>> common_tangents(const Hull2& a, const Hull2& b);

/// The two that pass between the hulls: a is on the left of the first, and on the right of the
/// second. Of several vertices in line they take those that are nearest each other.
[[nodiscard]] std::optional<std::array<Tangent, 2>> separating_tangents(const Hull2& a,
                                                                        const Hull2& b);

}  // namespace taut
