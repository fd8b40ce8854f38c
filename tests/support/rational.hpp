// Exact arithmetic for the tests, by GMP. Nothing here shares code with the library.
#pragma once

#include <gmpxx.h>

#include <array>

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

/// To 256 bits.
inline Rational square_root(const Rational& value) {
  mpf_class root(value, 256);
  mpf_sqrt(root.get_mpf_t(), root.get_mpf_t());
  return Rational(root);
}

inline Rational norm(const Exact& v) { return square_root(dot(v, v)); }

}  // namespace taut::test
