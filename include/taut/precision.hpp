#pragma once

namespace taut {

/// The type that points were stored in, which says how much of a shape is only rounding.
enum class Precision { doubles, floats };

namespace detail {

/// It plays no part in a hull's value.
struct PrecisionNote {
  Precision value = Precision::doubles;
  friend bool operator==(const PrecisionNote& /*a*/, const PrecisionNote& /*b*/) { return true; }
};

}  // namespace detail
}  // namespace taut
