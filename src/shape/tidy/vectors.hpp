// Rounded geometry of points of about unit size.
#pragma once

#include <cmath>

#include "cull/linear.hpp"

namespace taut::detail {

inline Vector<3> minus(const Vector<3>& a, const Vector<3>& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

inline double norm(const Vector<3>& v) { return std::sqrt(dot(v, v)); }

/// Within a few roundings, however thin the triangle; zero if it has no area.
Vector<3> unit_normal(const Vector<3>& a, const Vector<3>& b, const Vector<3>& c);

/// Two unit vectors whose cross product is the unit vector `normal`.
std::array<Vector<3>, 2> axes_across(const Vector<3>& normal);

/// From the nearest point of the segment ab to p.
Vector<3> offset_from_segment(const Vector<3>& a, const Vector<3>& b, const Vector<3>& p);

}  // namespace taut::detail
