// The exact stages behind the filters of predicates.hpp, cheapest first. A stage gives no answer
// when its input is outside what it can do exactly.
//
// "Cross" is (b - a) x (d - c). "Height" is ((b - a) x (c - a)) . (p - a).
#pragma once

#include <array>
#include <optional>

#include "exact/numbers/wide.hpp"
#include "taut/point.hpp"

namespace taut::detail {

using CrossInput = std::array<Point2, 4>;
using HeightInput = std::array<Point3, 4>;

/// Machine integers, if on each axis the coordinates are 61-bit multiples of one power of two.
/// Grids, floats and most zeros end here.
std::optional<Sign> fixed_point_sign(const CrossInput& points);
std::optional<Sign> fixed_point_sign(const HeightInput& points);

/// Sums of doubles, if no coordinate is so large or small that they could overflow or underflow.
/// The value has the right sign and is within a few roundings.
std::optional<Wide> expansion_value(const CrossInput& points);
std::optional<Wide> expansion_value(const HeightInput& points);

/// Big integers, always.
Wide big_integer_value(const CrossInput& points);
Wide big_integer_value(const HeightInput& points);

template <class Input>
Wide exact_value(const Input& points) {
  const std::optional<Wide> value = expansion_value(points);
  return value ? *value : big_integer_value(points);
}

}  // namespace taut::detail
