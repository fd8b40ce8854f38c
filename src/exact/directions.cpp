#include "exact/directions.hpp"

#include "base/site.hpp"
#include "exact/numbers/dyadic.hpp"
#include "exact/stages/determinants.hpp"

namespace taut::detail {

Sign dot_sign(const Point3& p, const Point3& q, const Point3& direction) {
  count_steps();
  const std::array offset{p.x - q.x, p.y - q.y, p.z - q.z};
  const std::array along = coordinates(direction);
  Estimate sum{0, DBL_MIN};
  bool has_term = false;
  for (std::size_t k = 0; k < 3; ++k) {
    // A term meets four roundings at most: its difference, its product and two sums.
    sum = {sum.value + offset[k] * along[k],
           sum.error + 5 * 0x1p-53 * std::abs(offset[k] * along[k])};
    has_term |= offset[k] != 0 && along[k] != 0;
  }
  if (sum.has_sure_sign()) return sum.sure_sign();
  if (!has_term) return Sign::zero;
  return (difference(p.x, q.x) * Dyadic(direction.x) + difference(p.y, q.y) * Dyadic(direction.y) +
          difference(p.z, q.z) * Dyadic(direction.z))
      .sign();
}

Sign normal_dot_sign(const Point3& a, const Point3& b, const Point3& c, const Point3& direction) {
  const Estimate estimate = Normal(a, b, c).height({0, 0, 0}, direction);
  if (estimate.has_sure_sign()) return estimate.sure_sign();
  Dyadic sum(0);
  for (int axis = 0; axis < 3; ++axis) {
    const CrossInput shadow{project(a, axis), project(b, axis), project(a, axis), project(c, axis)};
    const double along = coordinates(direction)[axis];
    if (along == 0 || side(shadow[0], shadow[1], shadow[3]) == Side::on) continue;
    sum = sum + determinant(shadow, difference) * Dyadic(along);
  }
  return sum.sign();
}

Level centroid_level(const Point3& a, const Point3& b, const Point3& c,
                     const std::array<Point3, 4>& points) {
  count_steps();
  Dyadic sum(0);
  for (const Point3& p : points) sum = sum + determinant(HeightInput{a, b, c, p}, difference);
  return static_cast<Level>(sum.sign());
}

}  // namespace taut::detail
