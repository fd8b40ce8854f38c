// Which side of a plane a point is on, by the first stage that is sure: the rounded height, the
// lattice's quantum, a shared coordinate, the height in twice the precision, and last the exact
// one. The planes of the last two are kept for the next time.
#pragma once

#include <cmath>
#include <optional>

#include "base/steps.hpp"
#include "exact/numbers/twofold.hpp"
#include "general/exact/plane.hpp"
#include "general/filter/planes.hpp"

namespace taut::detail::general {

/// A side that is certain, and a rough height.
struct Level {
  Sign side;
  double height;
};

/// For one thread.
class Sides {
 public:
  explicit Sides(const Cloud& cloud) : cloud_(cloud) {}

  /// Of a point of the cloud, given its rounded height over the plane of `corners`.
  Level level(IdSpan corners, std::uint32_t point, double height, double error) {
    if (std::abs(height) > error) [[likely]]
      return {height > 0 ? Sign::positive : Sign::negative, height};
    return 2 * error < cloud_.quantum() ? Level{Sign::zero, 0}
                                        : closely(corners, cloud_.given()[point], cloud_[point]);
  }

  Level level(IdSpan corners, const double* plane, std::uint32_t point) {
    count_steps();
    const std::size_t width = corners.size();
    return level(corners, point, height_over(plane, cloud_[point], width), error_of(plane, width));
  }

  Sign operator()(IdSpan corners, const double* plane, std::uint32_t point) {
    return level(corners, plane, point).side;
  }

  /// By the last three stages, of any point in both its forms.
  Level closely(IdSpan corners, Row given, const double* placed);

 private:
  struct Kept {
    Ids corners;
    /// The normal and the offset.
    std::vector<Twofold> fine;
    double error = 0;
    std::optional<ExactPlane> exact;
    /// In its place, if the cloud is rounded.
    Integers true_normal;
  };

  Kept& kept_for(IdSpan corners);
  void refine(Kept& kept) const;
  Sign truly(IdSpan corners, std::uint32_t point);

  const Cloud& cloud_;
  /// By hash. It grows with use.
  std::vector<Kept> kept_;
  std::size_t made_ = 0;
};

/// The flat of a cloud. If that is all of space, its corners are found without exact arithmetic
/// wherever the filter allows. A rounded cloud must span all of space.
Flat flat_of(const Cloud& cloud);

}  // namespace taut::detail::general
