// Points as the algorithms carry them: with their input position, in either dimension.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include "base/steps.hpp"
#include "taut/point.hpp"

namespace taut::detail {

template <std::size_t D>
using Point = std::conditional_t<D == 2, Point2, Point3>;

template <std::size_t D>
struct Site {
  Point<D> point;
  std::int64_t index;
};

using Site2 = Site<2>;
using Site3 = Site<3>;

inline std::array<double, 2> coordinates(const Point2& p) { return {p.x, p.y}; }
inline std::array<double, 3> coordinates(const Point3& p) { return {p.x, p.y, p.z}; }

/// Lexicographic order.
inline bool precedes(const Point2& a, const Point2& b) {
  return a.x != b.x ? a.x < b.x : a.y < b.y;
}

inline bool precedes(const Point3& a, const Point3& b) {
  if (a.x != b.x) return a.x < b.x;
  return a.y < b.y || (a.y == b.y && a.z < b.z);
}

/// Lexicographic order; copies of a point come in input order.
template <std::size_t D>
bool precedes(const Site<D>& a, const Site<D>& b) {
  count_steps();
  if (a.point.x != b.point.x) return a.point.x < b.point.x;
  return a.point == b.point ? a.index < b.index : precedes(a.point, b.point);
}

/// `precedes` as a function object.
inline constexpr auto lexicographic = [](const auto& a, const auto& b) { return precedes(a, b); };

/// Makes `kept` stand for `copy` too, if they are the same point. The whole site is replaced,
/// because equal points can differ in the sign of a zero.
template <std::size_t D>
void absorb(Site<D>& kept, const Site<D>& copy) {
  if (copy.point == kept.point && copy.index < kept.index) kept = copy;
}

/// Reads the bits, since the linker may pick a caller's -ffast-math copy of std::isfinite.
inline bool is_finite(double value) {
  constexpr std::uint64_t exponent = 0x7FFULL << 52;
  return (std::bit_cast<std::uint64_t>(value) & exponent) != exponent;
}

inline bool is_finite(const Point2& p) { return is_finite(p.x) && is_finite(p.y); }
inline bool is_finite(const Point3& p) {
  return is_finite(p.x) && is_finite(p.y) && is_finite(p.z);
}

inline bool is_finite(std::span<const double> values) {
  // Adding one to an exponent carries into the sign only if all its bits are set.
  std::uint64_t carries = 0;
  for (const double value : values)
    carries |= (std::bit_cast<std::uint64_t>(value) & 0x7FFULL << 52) + (1ULL << 52);
  return carries >> 63 == 0;
}

}  // namespace taut::detail
