// Exact arithmetic for the tests, by GMP. Nothing here shares code with the library.
#pragma once

#include <gmpxx.h>

#include <array>
#include <cfloat>
#include <cmath>

#include "taut/point.hpp"

namespace taut::test {

using Rational = mpq_class;
using Exact = std::array<Rational, 3>;

inline Exact exact(const Point3& p) { return {p.x, p.y, p.z}; }
inline Exact exact(const Point2& p) { return {p.x, p.y, 0}; }

inline Exact operator-(const Exact& a, const Exact& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

inline Rational dot(const Exact& a, const Exact& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline Exact cross(const Exact& a, const Exact& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

inline bool is_zero(const Exact& v) { return v[0] == 0 && v[1] == 0 && v[2] == 0; }

/// Whether no product of a few doubles overflows or underflows a long double. Only then do they
/// settle the clear cases.
inline constexpr bool has_wide_numbers = LDBL_MAX_EXP > 4 * DBL_MAX_EXP;

/// The sign of (b - a) x (d - c).
inline int cross_sign(const Point2& a, const Point2& b, const Point2& c, const Point2& d) {
  const auto exactly = [&] { return sgn(cross(exact(b) - exact(a), exact(d) - exact(c))[2]); };
  if (!has_wide_numbers) return exactly();
  using Wide = long double;
  const Wide left = (Wide{b.x} - a.x) * (Wide{d.y} - c.y);
  const Wide right = (Wide{b.y} - a.y) * (Wide{d.x} - c.x);
  if (std::abs(left - right) > 1e-17 * (std::abs(left) + std::abs(right)))
    return left > right ? 1 : -1;
  const auto is_small_whole = [](const Point2& p) {
    return std::abs(p.x) < 1e9 && std::abs(p.y) < 1e9 && p.x == std::floor(p.x) &&
           p.y == std::floor(p.y);
  };
  if ((left == 0 && right == 0) ||
      (is_small_whole(a) && is_small_whole(b) && is_small_whole(c) && is_small_whole(d))) {
    return static_cast<int>(left > right) - static_cast<int>(left < right);
  }
  return exactly();
}

inline int turn(const Point2& a, const Point2& b, const Point2& c) {
  return cross_sign(a, b, a, c);
}

/// To 256 bits.
inline Rational square_root(const Rational& value) {
  mpf_class root(value, 256);
  mpf_sqrt(root.get_mpf_t(), root.get_mpf_t());
  return Rational(root);
}

inline Rational norm(const Exact& v) { return square_root(dot(v, v)); }

/// To 1e-12 of `scale`, or to the least double. An infinity stands for all beyond the largest.
inline bool is_accurate(double value, const Rational& truth, const Rational& scale) {
  const Rational slack = scale / 1e12 + DBL_TRUE_MIN;
  if (std::isinf(value)) return value > 0 ? truth + slack > DBL_MAX : truth - slack < -DBL_MAX;
  return !std::isnan(value) && abs(value - truth) <= slack;
}

}  // namespace taut::test
