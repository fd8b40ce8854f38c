#include "general/queries/gauge.hpp"

#include <algorithm>
#include <climits>

#include "general/exact/vectors.hpp"
#include "general/filter/planes.hpp"

namespace taut::detail::general {
namespace {

constexpr double accuracy = 0x1p-42;

Wide to_wide(Real value, int exponent) {
  if (value == Real{0}) return {};
  return {static_cast<double>(ldexp(value, -ilogb(value))), ilogb(value) + exponent};
}

}  // namespace

SizedNormal normal_from(std::span<const Real> entries, int exponent) {
  Real square = 0;
  for (const Real entry : entries) square += entry * entry;
  const Real length = sqrt(square);
  SizedNormal normal{{}, to_wide(length, exponent)};
  for (std::size_t k = 0; k < entries.size(); ++k)
    normal.direction[k] = static_cast<double>(entries[k] / length) + 0.0;
  return normal;
}

SizedNormal normal_from(const ExactPlane& plane, Row scales) {
  const std::size_t width = plane.normal.size();
  std::array<Wide, max_width> entries;
  int all = 0;
  int top = INT_MIN;
  for (std::size_t k = 0; k < width; ++k) {
    const int unit = plane.units[k] + (scales.empty() ? 0 : std::ilogb(scales[k]));
    all += unit;
    entries[k] = plane.normal[k].rounded().normalised();
    entries[k].exponent -= unit;
    if (entries[k].fraction != 0) top = std::max(top, entries[k].exponent);
  }
  std::array<Real, max_width> fitted;
  for (std::size_t k = 0; k < width; ++k)
    fitted[k] = to_real({entries[k].fraction, entries[k].exponent - top});
  return normal_from(std::span(fitted).first(width), top + all);
}

Gauge::Gauge(Points points, std::vector<double> scales)
    : points_(points), scales_(std::move(scales)) {
  scales_.resize(points.width(), 1);
  for (std::size_t k = 0; k < points.width(); ++k) {
    Real reach = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
      reach = std::max(reach, abs(Real{points[i][k]} - points[0][k]));
    const int exponent = reach > Real{0} ? ilogb(reach) : 0;
    factors_[k] = ldexp(Real{1}, -exponent);
    returns_[k] = factors_[k] / scales_[k];
    exponent_ += exponent;
    scaled_exponent_ += exponent + std::ilogb(scales_[k]);
  }
}

RoughNormal<Real> Gauge::rough_normal(IdSpan corners) const {
  Square<Real> edges;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    for (std::size_t k = 0; k < corners.size(); ++k)
      edges[i - 1][k] = offset(corners[0], corners[i], k);
  }
  RoughNormal<Real> normal = normal_by_elimination(edges, corners.size(), 0x1p-64, 0);
  normal.error += least_error;
  return normal;
}

SizedNormal Gauge::normal(IdSpan corners) const {
  RoughNormal<Real> rough = rough_normal(corners);
  Real largest = 0;
  Real error = 0;
  for (std::size_t k = 0; k < corners.size(); ++k) {
    largest = std::max(largest, abs(rough.vector[k] *= returns_[k]));
    error = std::max(error, rough.error * returns_[k]);
  }
  if (error < largest * accuracy)
    return normal_from(std::span(rough.vector).first(corners.size()), scaled_exponent_);
  checkpoint();
  return normal_from(ExactPlane::through(points_, corners), scales_);
}

std::vector<Wide> Gauge::cones(const Rows<std::uint32_t>& simplices) const {
  std::vector<Wide> volumes(simplices.size());
  std::vector<double> errors(simplices.size());
  double least_sum = 0;
  for (std::size_t i = 0; i < simplices.size(); ++i) {
    checkpoint(i);
    const IdSpan corners = simplices[i];
    if (std::ranges::find(corners, 0) != corners.end()) continue;
    const RoughNormal<Real> rough = rough_normal(corners);
    Real height = 0;
    Real reach = 0;
    for (std::size_t k = 0; k < corners.size(); ++k) {
      height += rough.vector[k] * offset(0, corners[0], k);
      reach += abs(offset(0, corners[0], k));
    }
    // The normal's error is more than the rounding of this sum.
    errors[i] = static_cast<double>(2 * rough.error * reach);
    volumes[i] = {static_cast<double>(abs(height)), exponent_};
    least_sum += std::max(volumes[i].fraction - errors[i], 0.0);
  }
  const double share = least_sum / static_cast<double>(simplices.size());
  for (std::size_t i = 0; i < simplices.size(); ++i) {
    if (errors[i] <= accuracy * std::max(volumes[i].fraction, share)) continue;
    checkpoint();
    const ExactPlane plane = ExactPlane::through(points_, simplices[i]);
    const Wide height = plane.height(points_[0]);
    volumes[i] = {std::abs(height.fraction),
                  std::reduce(plane.units.begin(), plane.units.end(), height.exponent)};
  }
  return volumes;
}

// It is the sum of the flat's edges whose products with the facet's edges are zero. Right angles
// need one unit for all axes.
Direction normal_in_flat(Points points, const Flat& flat, IdSpan corners, std::uint32_t inner) {
  const std::size_t dimension = corners.size();
  Ids all = flat.corners;
  all.insert(all.end(), corners.begin(), corners.end());
  all.push_back(inner);
  const std::vector<int> units(points.width(), std::ranges::min(units_of(points, all)));
  Tableau spanning(dimension, points.width());
  fill_offsets(spanning, points, flat.corners, units);
  Tableau edges(dimension, points.width());
  fill_offsets(edges, points, IdSpan(all).last(dimension + 1), units);
  Tableau products(dimension - 1, dimension);
  for (std::size_t i = 0; i + 1 < dimension; ++i) {
    for (std::size_t j = 0; j < dimension; ++j) products(i, j) = dot(edges.row(i), spanning.row(j));
  }
  products.reduce();
  const Integers weights = products.cofactors();
  ExactPlane plane{Integers(points.width()), units, points[corners[0]]};
  for (std::size_t k = 0; k < points.width(); ++k) {
    for (std::size_t j = 0; j < dimension; ++j)
      plane.normal[k] = plane.normal[k] + weights[j] * spanning(j, k);
  }
  if (plane.side(points[inner]) == Sign::positive) plane.normal = negated(std::move(plane.normal));
  return normal_from(plane).direction;
}

void add_plane(std::vector<double>& entries, Row normal, Row on) {
  Real offset = 0;
  for (std::size_t k = 0; k < normal.size(); ++k) offset -= Real{normal[k]} * on[k];
  entries.insert(entries.end(), normal.begin(), normal.end());
  entries.push_back(static_cast<double>(offset));
}

}  // namespace taut::detail::general
