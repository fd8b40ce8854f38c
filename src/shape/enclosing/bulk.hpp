// What the search makes small: the volume that a shape has once it is scaled about the origin until
// it holds the points. Each point asks for a scale. The largest has corners that would stop a
// descent, so a high norm of them all stands in for it.
#pragma once

#include <span>
#include <vector>

#include "shape/enclosing/cage.hpp"

namespace taut::detail {

/// What the search moves: the shape's corners, or the poles of its sides.
enum class Parts { corners, sides };

/// D! times the volume of the shape whose parts are the corners of `cage`.
template <std::size_t D>
double enclosed_volume(const Cage<D>& cage, Parts parts);

template <std::size_t D>
class Bulk {
 public:
  /// The norm is that of the power 2^sharpness.
  Bulk(std::span<const Vector<D>> points, Parts parts, int sharpness)
      : points_(points), parts_(parts), sharpness_(sharpness), hints_(points.size()) {}

  /// In the units of `enclosed_volume`. `cage` is the hull of the `count` parts. `gradient` gets
  /// that of the logarithm, for each part.
  double operator()(const Cage<D>& cage, std::size_t count, Vectors<D>& gradient);

 private:
  /// The scale that a point asks of one side, which is a facet or a corner of the cage.
  struct Demand {
    double scale;
    std::uint32_t point, side;
  };

  void ask_facets(const Cage<D>& cage, std::size_t count);
  void ask_corners(const Cage<D>& cage, std::size_t count);
  /// The norm of the scales. It sets `pulls_`.
  double weigh_demands(std::size_t sides);

  std::span<const Vector<D>> points_;
  Parts parts_;
  int sharpness_;
  /// For each point, a part that it was near.
  std::vector<std::size_t> hints_;
  std::vector<Demand> demands_;
  /// For each side, the gradient of the norm's logarithm by its pole.
  Vectors<D> pulls_;
};

}  // namespace taut::detail
