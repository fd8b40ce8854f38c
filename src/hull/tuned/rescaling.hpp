// Very large or small points are hulled as a copy of ordinary size, with a scale for each axis. See
// exact/numbers/scaling.hpp.
#pragma once

#include <optional>

#include "base/source.hpp"

namespace taut::detail {

template <std::size_t D>
class Rescaling {
 public:
  /// Of one or more finite points. None if they need none, or it would round or overflow any.
  static std::optional<Rescaling> of(const Source<D>& source);

  /// With the indices that the points had.
  [[nodiscard]] Source<D> source() const { return Source<D>(std::span<const Site<D>>(sites_)); }

  [[nodiscard]] Point<D> restored(const Point<D>& point) const { return times(point, inverse_); }

  template <class Hull>
  [[nodiscard]] Hull restored_hull(Hull hull) const {
    for (Point<D>& vertex : hull.vertices) vertex = restored(vertex);
    return hull;
  }

 private:
  using Factors = std::array<double, D>;

  static Point<D> times(const Point<D>& point, const Factors& factors) {
    Factors product = coordinates(point);
    for (std::size_t k = 0; k < D; ++k) product[k] *= factors[k];
    return std::bit_cast<Point<D>>(product);
  }

  Sites<D> sites_;
  Factors inverse_{};
};

}  // namespace taut::detail
