#include "shape/tidy/ruler.hpp"

#include <algorithm>
#include <bit>

#include "exact/numbers/real.hpp"
#include "exact/numbers/scaling.hpp"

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

Ruler::Ruler(std::span<const Point3> vertices, std::optional<double> distance,
             Precision precision) {
  Vector<3> low = coordinates(vertices[0]);
  Vector<3> high = low;
  for (const Point3& vertex : vertices) {
    const Vector<3> p = coordinates(vertex);
    for (std::size_t k = 0; k < 3; ++k) {
      low[k] = std::min(low[k], p[k]);
      high[k] = std::max(high[k], p[k]);
    }
  }
  const Vector<3> sides = minus(high, low);
  const bool is_coarse = !distance && precision == Precision::floats;
  const Vector<3> sizes{std::max(-low[0], high[0]), std::max(-low[1], high[1]),
                        std::max(-low[2], high[2])};
  const int widest = exponent_of(std::abs(std::max({sides[0], sides[1], sides[2]})));
  const int largest = exponent_of(std::abs(std::max({sizes[0], sizes[1], sizes[2]})));
  for (std::size_t k = 0; k < 3; ++k) {
    // A coordinate that never changes may be any size against the others.
    if (sides[k] == 0) origin_[k] = low[k];
    int exponent = distance || sides[k] == 0 ? widest : exponent_of(std::abs(sizes[k]));
    // A plate that was turned level has its long axes' rounding in the short one: 8 units of
    // theirs, but never so much that a short axis of its own would lose its features.
    if (!distance && sides[k] > 0)
      exponent = is_coarse ? std::clamp(largest - 1, exponent, exponent + 3)
                           : std::clamp(largest - 3, exponent, exponent + 6);
    exponent = std::max(exponent, is_coarse ? -126 : -1022);
    factors_[k] = reciprocal_power(exponent);
    is_moderate_ &= std::abs(exponent) < 150;
  }
  tolerance_ = distance    ? std::min(*distance * factors_[0], 16.0) - 2 * ruler_slack
               : is_coarse ? floats_rounding
                           : doubles_rounding;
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
  const auto part = [&](std::size_t k) { return Real{offset[k]} / factors_[k]; };
  const Real slack = Real{ruler_slack} / std::min({factors_[0], factors_[1], factors_[2]});
  return static_cast<double>(Real3{part(0), part(1), part(2)}.length() + slack);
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
