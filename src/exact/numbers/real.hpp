// Arithmetic for constructed points, whose results are rounded anyway. No product of a few doubles
// overflows or underflows it, and it gives the same bits on every system.
#pragma once

#include <cfloat>
#include <cmath>

#include "exact/numbers/extended.hpp"
#include "exact/numbers/wide.hpp"
#include "taut/point.hpp"

namespace taut::detail {

// Elsewhere a long double is a plain double, or a wider number that rounds differently.
#if LDBL_MANT_DIG == 64
using Real = long double;
#else
using Real = Extended;
#endif

// Call these without `std::`, so that they serve both kinds.
using std::abs;
using std::ilogb;
using std::ldexp;
using std::sqrt;

/// The largest power of two that is at most `size`, which is positive.
inline Real binade_of(Real size) { return ldexp(Real{1}, ilogb(size)); }

inline Real to_real(const Wide& value) { return ldexp(Real{value.fraction}, value.exponent); }

struct Real3 {
  Real x = 0, y = 0, z = 0;

  friend Real3 operator+(const Real3& a, const Real3& b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
  }
  friend Real3 operator-(const Real3& a, const Real3& b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
  }
  friend Real3 operator*(Real s, const Real3& a) { return {s * a.x, s * a.y, s * a.z}; }
  friend Real dot(const Real3& a, const Real3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
  friend Real3 cross(const Real3& a, const Real3& b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
  }

  [[nodiscard]] Real length() const { return sqrt(dot(*this, *this)); }
  [[nodiscard]] Real3 unit() const { return (1 / length()) * *this; }

  /// With no negative zeros.
  [[nodiscard]] Point3 rounded() const {
    return {static_cast<double>(x) + 0.0, static_cast<double>(y) + 0.0,
            static_cast<double>(z) + 0.0};
  }
  [[nodiscard]] Point2 flat() const { return {rounded().x, rounded().y}; }
};

inline Point3 lift(const Point2& p) { return {p.x, p.y, 0}; }
inline Point3 lift(const Point3& p) { return p; }

inline Real3 widen(const Point2& p) { return {p.x, p.y, 0}; }
inline Real3 widen(const Point3& p) { return {p.x, p.y, p.z}; }

}  // namespace taut::detail
