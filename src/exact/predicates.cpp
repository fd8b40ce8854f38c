#include "exact/predicates.hpp"

#include "exact/stages.hpp"

namespace taut::detail {
namespace {

template <class Input>
Sign exact_sign(const Input& points) {
  const std::optional<Sign> sign = fixed_point_sign(points);
  return sign ? *sign : sign_of(exact_value(points).fraction);
}

}  // namespace

Sign exact_cross_sign(const Point2& a, const Point2& b, const Point2& c, const Point2& d) {
  // The commonest zeros need no arithmetic: both products have a zero factor, or a point repeats.
  if ((a.x == b.x || c.y == d.y) && (a.y == b.y || c.x == d.x)) return Sign::zero;
  if (a == c && b == d) return Sign::zero;
  return exact_sign(CrossInput{a, b, c, d});
}

Sign exact_height_sign(const Point3& a, const Point3& b, const Point3& c, const Point3& p) {
  const auto shared = [&](double Point3::*axis) {
    return a.*axis == p.*axis && b.*axis == p.*axis && c.*axis == p.*axis;
  };
  if (shared(&Point3::x) || shared(&Point3::y) || shared(&Point3::z)) return Sign::zero;
  if (p == a || p == b || p == c) return Sign::zero;
  return exact_sign(HeightInput{a, b, c, p});
}

}  // namespace taut::detail
