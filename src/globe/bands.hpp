// Culling on the globe, in degrees as they come. A convex region meets each meridian in one
// stretch, so a table gives, for each narrow band of longitudes, latitudes that are certain to be
// inside.
#pragma once

#include <vector>

#include "globe/cone.hpp"

namespace taut::detail {

class Bands {
 public:
  /// For a pass over `points` points. The guide has two dimensions.
  Bands(const Cone& guide, std::size_t points);

  /// If so, the point is valid, and strictly inside the guide.
  [[nodiscard]] bool hold(const Point2& lon_lat) const {
    const double offset = lon_lat.x - west_;
    const double position = (offset + (offset < 0 ? 360 : offset >= 360 ? -360 : 0)) * per_degree_;
    if (!(position >= 0 && position < count_)) return false;
    const Latitudes& band = bands_[static_cast<std::size_t>(static_cast<std::int64_t>(position))];
    return lon_lat.y > band.south && lon_lat.y < band.north;
  }

 private:
  struct Latitudes {
    double south = 0, north = 0;
  };

  static Latitudes inside(const std::vector<Vector<3>>& poles, double west, double east);

  double west_ = -180, per_degree_, count_;
  std::vector<Latitudes> bands_;
};

}  // namespace taut::detail
