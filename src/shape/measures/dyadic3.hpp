// Exact vectors in space.
#pragma once

#include "exact/numbers/dyadic.hpp"
#include "exact/numbers/real.hpp"

namespace taut::detail {

struct Dyadic3 {
  Dyadic x, y, z;

  friend Dyadic3 operator+(const Dyadic3& a, const Dyadic3& b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
  }
  friend Dyadic3 operator-(const Dyadic3& a, const Dyadic3& b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
  }
  friend Dyadic3 operator*(const Dyadic& s, const Dyadic3& a) {
    return {s * a.x, s * a.y, s * a.z};
  }
  friend Dyadic dot(const Dyadic3& a, const Dyadic3& b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
  }
  friend Dyadic3 cross(const Dyadic3& a, const Dyadic3& b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
  }

  [[nodiscard]] Real3 rounded() const {
    return {to_real(x.rounded()), to_real(y.rounded()), to_real(z.rounded())};
  }
  [[nodiscard]] bool is_zero() const {
    return x.sign() == Sign::zero && y.sign() == Sign::zero && z.sign() == Sign::zero;
  }
};

}  // namespace taut::detail
