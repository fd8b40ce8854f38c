#include "exact/predicates.hpp"

#include <bit>
#include <cstdint>

#include "exact/numbers/scaling.hpp"
#include "exact/stages/stages.hpp"

namespace taut::detail {
namespace {

/// Whether b - a is exact, and so short that a product of two such is too.
bool is_short_difference(double b, double a) {
  const double difference = b - a;
  // Whichever of a and b is larger, taking the difference from it is exact.
  return std::bit_cast<std::uint64_t>(difference) << 37 == 0 && b - difference == a &&
         a + difference == b;
}

Sign filtered_sign(const CrossInput& p) { return cross_sign(p[0], p[1], p[2], p[3]); }
Sign filtered_sign(const HeightInput& p) {
  return static_cast<Sign>(level(p[0], p[1], p[2], p[3]));
}

template <class Input>
Sign exact_sign(Input points) {
  count_steps(8);  // it takes at least as long as so many filters
  if (const std::optional<Sign> sign = fixed_point_sign(points)) return *sign;
  if (bring_to_scale(points) != 0) return filtered_sign(points);
  return sign_of(exact_value(points).fraction);
}

}  // namespace

Sign exact_cross_sign(const Point2& a, const Point2& b, const Point2& c, const Point2& d) {
  // The commonest zeros need no arithmetic: both products have a zero factor, or a point repeats.
  if ((a.x == b.x || c.y == d.y) && (a.y == b.y || c.x == d.x)) return Sign::zero;
  if (a == c && b == d) return Sign::zero;
  // On a grid the filter's own arithmetic is exact, unless it left the range of doubles.
  const double left = (b.x - a.x) * (d.y - c.y);
  const double right = (b.y - a.y) * (d.x - c.x);
  if (left == right && std::abs(left) >= 0x1p-960 && std::abs(left) <= DBL_MAX &&
      is_short_difference(b.x, a.x) && is_short_difference(d.y, c.y) &&
      is_short_difference(b.y, a.y) && is_short_difference(d.x, c.x)) {
    return Sign::zero;
  }
  return exact_sign(CrossInput{a, b, c, d});
}

bool is_plainly_level(const Point3& a, const Point3& b, const Point3& c, const Point3& p) {
  // A bit for each axis on which two points agree.
  const auto agree = [](const Point3& s, const Point3& t) {
    return unsigned{s.x == t.x} | unsigned{s.y == t.y} << 1 | unsigned{s.z == t.z} << 2;
  };
  const std::array with_p{agree(a, p), agree(b, p), agree(c, p)};
  if ((with_p[0] & with_p[1] & with_p[2]) != 0) return true;
  // A bit for each axis along which they are in line, and a fourth if they are the same.
  static constexpr std::array<std::uint8_t, 8> lines{0, 0, 0, 4, 0, 2, 1, 15};
  const unsigned through_p = lines[with_p[0]] | lines[with_p[1]] | lines[with_p[2]];
  // On the wall of an extruded part, the points stand on two parallel lines.
  return through_p != 0 &&
         (through_p & (8U | lines[agree(a, b)] | lines[agree(a, c)] | lines[agree(b, c)])) != 0;
}

Sign exact_height_sign(const Point3& a, const Point3& b, const Point3& c, const Point3& p) {
  return is_plainly_level(a, b, c, p) ? Sign::zero : exact_sign(HeightInput{a, b, c, p});
}

}  // namespace taut::detail
