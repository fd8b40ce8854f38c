// Sizes and normals of simplices, within 2^-42 for all finite doubles: by elimination in extended
// numbers where its error bound allows, and else exactly.
#pragma once

#include "exact/numbers/real.hpp"
#include "general/exact/plane.hpp"
#include "general/filter/elimination.hpp"

namespace taut::detail::general {

using Direction = std::array<double, max_width>;

/// The cofactors of a simplex's edges. Their length is (d - 1)! times its size.
struct SizedNormal {
  Direction direction;
  Wide length;
};

/// From its entries, which are not all zero, times 2^exponent.
SizedNormal normal_from(std::span<const Real> entries, int exponent = 0);
/// With each axis multiplied by that of `scales`, if there are any.
SizedNormal normal_from(const ExactPlane& plane, Row scales = {});

class Gauge {
 public:
  /// The points must outlive it. A simplex has as many of them as they have coordinates.
  /// Normals are for the points times `scales`, if there are any: a power of two for each axis.
  explicit Gauge(Points points, std::vector<double> scales = {});

  [[nodiscard]] SizedNormal normal(IdSpan corners) const;

  /// For each simplex, d! times the volume that it spans with the first point. Their errors are
  /// small against their sum.
  [[nodiscard]] std::vector<Wide> cones(const Rows<std::uint32_t>& simplices) const;

 private:
  /// With each axis scaled to about unit size.
  [[nodiscard]] Real offset(std::uint32_t from, std::uint32_t to, std::size_t axis) const {
    return (Real{points_[to][axis]} - points_[from][axis]) * factors_[axis];
  }
  [[nodiscard]] RoughNormal<Real> rough_normal(IdSpan corners) const;

  Points points_;
  std::vector<double> scales_;
  /// Those that bring each axis to about unit size, and those by which a normal there is carried
  /// back.
  std::array<Real, max_width> factors_, returns_;
  /// Of the volume that has unit size, without and with the scales.
  int exponent_ = 0, scaled_exponent_ = 0;
};

/// Within the flat, the unit normal of the facet of `corners` that points away from `inner`.
Direction normal_in_flat(Points points, const Flat& flat, IdSpan corners, std::uint32_t inner);

/// Appends a unit normal, and the offset that puts `on` in its plane.
void add_plane(std::vector<double>& entries, Row normal, Row on);

}  // namespace taut::detail::general
