#include "shape/tidy/vectors.hpp"

#include <bit>

#include "base/site.hpp"
#include "exact/magnitudes.hpp"
#include "exact/numbers/real.hpp"

namespace taut::detail {

Vector<3> unit_normal(const Vector<3>& a, const Vector<3>& b, const Vector<3>& c) {
  // The cross product loses a bit for each halving of the sine of the angle at a.
  const Vector<3> s = minus(b, a);
  const Vector<3> t = minus(c, a);
  const double most = dot(s, s) * dot(t, t);
  Vector<3> n = cross(s, t);
  if (dot(n, n) < 0x1p-4 * most) {
    const auto as_real = [](const Vector<3>& v) { return Real3{v[0], v[1], v[2]}; };
    n = coordinates(cross(as_real(b) - as_real(a), as_real(c) - as_real(a)).rounded());
  }
  if (dot(n, n) > 0x1p-24 * most && most > 0x1p-900) return unit(n);
  const auto point = [](const Vector<3>& v) { return std::bit_cast<Point3>(v); };
  return coordinates(area_vector(point(a), point(b), point(c)).direction);
}

std::array<Vector<3>, 2> axes_across(const Vector<3>& normal) {
  const Vector<3> u =
      unit(cross(normal, std::abs(normal[0]) < 0.6 ? Vector<3>{1, 0, 0} : Vector<3>{0, 1, 0}));
  return {u, cross(normal, u)};
}

Vector<3> offset_from_segment(const Vector<3>& a, const Vector<3>& b, const Vector<3>& p) {
  const Vector<3> along = minus(b, a);
  const Vector<3> offset = minus(p, a);
  const double reach = dot(offset, along);
  if (reach <= 0) return offset;
  return reach >= dot(along, along) ? minus(p, b) : add(offset, -reach / dot(along, along), along);
}

}  // namespace taut::detail
