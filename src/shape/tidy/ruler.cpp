#include "shape/tidy/ruler.hpp"

#include <algorithm>
#include <bit>

#include "base/checks/message.hpp"
#include "exact/numbers/real.hpp"
#include "exact/numbers/scaling.hpp"
#include "taut/error.hpp"

namespace taut::detail {
namespace {

// Points that were rotated and rounded are off by two or three units in the last place. The rest is
// for text: 15 digits of a double, or the 7 of a float in STL, are off by up to 22 and 8.
constexpr double doubles_rounding = 64 * 0x1p-52;
constexpr double floats_rounding = 16 * 0x1p-23;

/// 2^-exponent, for the exponent of any double.
double reciprocal_power(int exponent) {
  return exponent >= 1023 ? 0x1p-1023 : power_of_two(-exponent);
}

}  // namespace

double checked_tolerance(double tolerance) {
  if (is_finite(tolerance) && tolerance >= 0) return tolerance;
  throw InvalidInput(message("the tolerance is ", tolerance, "; give a distance of 0 or more"));
}

double fit_scale(std::span<const Interval> ranges, std::optional<double> distance,
                 Precision precision, std::span<double> origin, std::span<double> factors) {
  const bool is_coarse = !distance && precision == Precision::floats;
  const auto size_of = [](const Interval& range) {
    return exponent_of(std::abs(std::max(-range.low, range.high)));
  };
  int widest = exponent_of(0);
  int largest = widest;
  for (const Interval& range : ranges) {
    widest = std::max(widest, exponent_of(std::abs(range.high - range.low)));
    largest = std::max(largest, size_of(range));
  }
  for (std::size_t k = 0; k < ranges.size(); ++k) {
    // A coordinate that never changes may be any size against the others.
    const bool is_constant = ranges[k].low == ranges[k].high;
    origin[k] = is_constant ? ranges[k].low : 0;
    int exponent = distance || is_constant ? widest : size_of(ranges[k]);
    // A plate that was turned level has its long axes' rounding in the short one: 8 units of
    // theirs, but never so much that a short axis of its own would lose its features.
    if (!distance && !is_constant)
      exponent = is_coarse ? std::clamp(largest - 1, exponent, exponent + 3)
                           : std::clamp(largest - 3, exponent, exponent + 6);
    factors[k] = reciprocal_power(std::max(exponent, is_coarse ? -126 : -1022));
  }
  if (distance) return std::min(*distance * factors[0], 16.0) - 2 * ruler_slack;
  return is_coarse ? floats_rounding : doubles_rounding;
}

double unscaled_length(std::span<const double> offset, std::span<const double> factors) {
  Real square = 0;
  for (std::size_t k = 0; k < offset.size(); ++k) {
    const Real part = Real{offset[k]} / factors[k];
    square += part * part;
  }
  return static_cast<double>(sqrt(square) + Real{ruler_slack} / std::ranges::min(factors));
}

Ruler::Ruler(std::span<const Point3> vertices, std::optional<double> distance,
             Precision precision) {
  const auto [x, y, z] = vertices[0];
  std::array<Interval, 3> ranges{{{x, x}, {y, y}, {z, z}}};
  for (const Point3& vertex : vertices) {
    for (std::size_t k = 0; k < 3; ++k) ranges[k].take(coordinates(vertex)[k]);
  }
  tolerance_ = fit_scale(ranges, distance, precision, origin_, factors_);
  is_moderate_ = std::ranges::all_of(
      factors_, [](double factor) { return factor > 0x1p-150 && factor < 0x1p150; });
}

std::vector<Vector<3>> Ruler::operator()(std::span<const Point3> vertices) const {
  std::vector<Vector<3>> points(vertices.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    points[i] = minus(coordinates(vertices[i]), origin_);
    for (std::size_t k = 0; k < 3; ++k) points[i][k] *= factors_[k];
  }
  return points;
}

double Ruler::true_length(const Vector<3>& offset) const {
  return unscaled_length(offset, factors_);
}

Plane Ruler::true_plane(const Vector<3>& normal, const Point3& on) const {
  if (is_moderate_) {
    Vector<3> n{normal[0] * factors_[0], normal[1] * factors_[1], normal[2] * factors_[2]};
    const double length = norm(n);
    for (double& part : n) part = part / length + 0.0;
    return {std::bit_cast<Point3>(n), 0 - dot(n, coordinates(on))};
  }
  const auto part = [&](std::size_t k) { return Real{normal[k]} * factors_[k]; };
  const Point3 n = Real3{part(0), part(1), part(2)}.unit().rounded();
  return {n, static_cast<double>(0 - dot(widen(n), widen(on)))};
}

}  // namespace taut::detail
