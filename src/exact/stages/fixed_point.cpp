// The machine-integer stage. Scaling one axis keeps a determinant's sign, so each axis gets its
// own power of two, which puts its largest coordinate just under 2^61.
#include <algorithm>
#include <cmath>
#include <cstdint>

#include "exact/numbers/scaling.hpp"
#include "exact/stages/stages.hpp"
#include "system/int128.hpp"

namespace taut::detail {
namespace {

using Column = std::array<std::int64_t, 4>;

/// Whether the four coordinates became `column` without loss.
template <class Input, class Axis>
bool scale(const Input& points, Axis axis, Column& column) {
  double largest = 0;
  for (const auto& point : points) largest = std::max(largest, std::abs(point.*axis));
  // largest < 2^(exponent + 1). The floor keeps both powers of two normal.
  const int exponent = std::max(exponent_of(largest), -962);
  const double up = power_of_two(60 - exponent);
  const double down = power_of_two(exponent - 60);
  bool exact = true;
  for (std::size_t i = 0; i < 4; ++i) {
    column[i] = static_cast<std::int64_t>(points[i].*axis * up);
    exact &= static_cast<double>(column[i]) * down == points[i].*axis;
  }
  return exact;
}

Int128 product(std::int64_t a, std::int64_t b) { return static_cast<Int128>(a) * b; }

}  // namespace

std::optional<Sign> fixed_point_sign(const CrossInput& points) {
  Column x;
  Column y;
  if (!scale(points, &Point2::x, x) || !scale(points, &Point2::y, y)) return std::nullopt;
  return sign_of(product(x[1] - x[0], y[3] - y[2]) - product(y[1] - y[0], x[3] - x[2]));
}

std::optional<Sign> fixed_point_sign(const HeightInput& points) {
  Column x;
  Column y;
  Column z;
  if (!scale(points, &Point3::x, x) || !scale(points, &Point3::y, y) ||
      !scale(points, &Point3::z, z)) {
    return std::nullopt;
  }
  // Differences are under 2^62 and minors under 2^125. Cut at bit 62, each half of a minor times
  // a difference is under 2^125, so three of them add up without overflow.
  constexpr std::int64_t low_bits = (std::int64_t{1} << 62) - 1;
  Int128 high = 0;
  Int128 low = 0;
  const auto add_term = [&](const Column& u, const Column& v, const Column& w) {
    const Int128 minor = product(u[1] - u[0], v[2] - v[0]) - product(v[1] - v[0], u[2] - u[0]);
    high = high + product(static_cast<std::int64_t>(minor >> 62), w[3] - w[0]);
    low = low + product(static_cast<std::int64_t>(minor & low_bits), w[3] - w[0]);
  };
  add_term(y, z, x);
  add_term(z, x, y);
  add_term(x, y, z);
  high = high + (low >> 62);
  return sign_of(high != 0 ? high : low & low_bits);
}

}  // namespace taut::detail
