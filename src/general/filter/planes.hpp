// The filter: planes in a cloud's working coordinates, made and tested a vector at a time.
#pragma once

#include "general/filter/cloud.hpp"

namespace taut::detail::general {

/// Covers all underflow.
inline constexpr double least_error = 0x1p-400;

/// A plane is its normal, then its offset, then a bound on the error of the height of any point of
/// the working cube. That also bounds the distance of the normal from the true one.
constexpr std::size_t plane_size(std::size_t width) { return width + 2; }

inline double height_over(const double* plane, const double* point, std::size_t width) {
  double height = plane[width];
  for (std::size_t k = 0; k < width; ++k) height += plane[k] * point[k];
  return height;
}

inline double error_of(const double* plane, std::size_t width) { return plane[width + 1]; }

/// The first of some planes that a point may be above, and the point's height over it.
struct Sighting {
  std::uint32_t plane;
  double height;
};

class Planes {
 public:
  static constexpr std::size_t block_size = 8;

  explicit Planes(const Cloud& cloud);

  /// Becomes the planes of these rows of corners.
  void span(IdSpan corners, const Workers& workers = {});

  [[nodiscard]] std::size_t size() const { return size_; }

  /// Entry k of a plane.
  double operator()(std::size_t plane, std::size_t k) const {
    return block(plane / block_size)[k * block_size + plane % block_size];
  }

  void copy(std::size_t plane, double* out) const {
    for (std::size_t k = 0; k < plane_size(cloud_.width()); ++k) out[k] = (*this)(plane, k);
  }

  /// For each of the points. The plane is `none` if it is above none of them.
  void sight(IdSpan points, Sighting* out) const;

  /// Planes are stored by blocks, entry by entry. One more entry is the height over which a point
  /// may be above.
  [[nodiscard]] const double* block(std::size_t b) const {
    return entries_.data() + b * block_size * (plane_size(cloud_.width()) + 1);
  }

  /// What the vector code needs to know beside the corners.
  struct Bound {
    double per_volume, per_slack;
  };

 private:
  const Cloud& cloud_;
  Bound bound_;
  std::size_t size_ = 0;
  Buffer<double> entries_;
};

}  // namespace taut::detail::general
