#include "exact/magnitudes.hpp"

#include <algorithm>
#include <climits>

#include "exact/numbers/real.hpp"
#include "exact/numbers/scaling.hpp"
#include "exact/predicates.hpp"
#include "exact/stages/stages.hpp"

namespace taut::detail {
namespace {

/// Whether `size` is large against `error`, and in a range where it can be squared.
bool is_accurate(double size, double error) {
  return error < 0x1p-43 * size && size > 0x1p-450 && size < 0x1p450;
}

Wide shifted(const Wide& value, int exponent) {
  return {value.fraction, value.exponent + exponent};
}

/// The vector with components `parts`, each times 2^exponent.
AreaVector to_polar(const std::array<double, 3>& parts, int exponent) {
  const double size = std::sqrt(parts[0] * parts[0] + parts[1] * parts[1] + parts[2] * parts[2]);
  return {{size, exponent}, {parts[0] / size, parts[1] / size, parts[2] / size}};
}

}  // namespace

Wide length(const Point2& a, const Point2& b) {
  const double dx = b.x - a.x;
  const double dy = b.y - a.y;
  const double size = std::max(std::abs(dx), std::abs(dy));
  if (is_accurate(size, 0)) return {std::sqrt(dx * dx + dy * dy), 0};
  // Not by std::hypot, whose last bit differs between systems.
  const auto scaled = [](double x, double y, int exponent) {
    return Wide{static_cast<double>(Real3{x, y}.length()), exponent}.normalised();
  };
  return size < 1 ? scaled(dx * 0x1p600, dy * 0x1p600, -600)
                  : scaled(b.x / 4 - a.x / 4, b.y / 4 - a.y / 4, 2);
}

Wide cross_product(const Point2& a, const Point2& b, const Point2& c, const Point2& d) {
  const Estimate estimate = estimate_cross(a, b, c, d);
  if (is_accurate(std::abs(estimate.value), estimate.error)) return {estimate.value, 0};
  CrossInput at{a, b, c, d};
  const int scale = bring_to_scale(at);
  return scale == 0 ? exact_value(at)
                    : shifted(cross_product(at[0], at[1], at[2], at[3]), 2 * scale);
}

AreaVector area_vector(const Point3& a, const Point3& b, const Point3& c) {
  std::array<double, 3> parts{};
  double size = 0;
  double error = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const Point2 origin = project(a, axis);
    const Estimate part = estimate_cross(origin, project(b, axis), origin, project(c, axis));
    parts[axis] = part.value;
    size = std::max(size, std::abs(part.value));
    error += part.error;
  }
  if (is_accurate(size, error)) return to_polar(parts, 0);

  std::array at{a, b, c};
  if (const int scale = bring_to_scale(at)) {
    const AreaVector area = area_vector(at[0], at[1], at[2]);
    return {shifted(area.length, 2 * scale), area.direction};
  }

  std::array<Wide, 3> exact;
  int exponent = INT_MIN;
  for (int axis = 0; axis < 3; ++axis) {
    exact[axis] = double_area(project(a, axis), project(b, axis), project(c, axis)).normalised();
    if (exact[axis].fraction != 0) exponent = std::max(exponent, exact[axis].exponent);
  }
  if (exponent == INT_MIN) return {};
  for (int axis = 0; axis < 3; ++axis) {
    parts[axis] = std::ldexp(exact[axis].fraction, exact[axis].exponent - exponent);
  }
  return to_polar(parts, exponent);
}

Wide sixfold_volume(const Point3& a, const Point3& b, const Point3& c, const Point3& p) {
  const Estimate estimate = Normal(a, b, c).height(a, p);
  if (is_accurate(std::abs(estimate.value), estimate.error)) return {estimate.value, 0};
  HeightInput at{a, b, c, p};
  const int scale = bring_to_scale(at);
  return scale == 0 ? exact_value(at)
                    : shifted(sixfold_volume(at[0], at[1], at[2], at[3]), 3 * scale);
}

}  // namespace taut::detail
