// Points in space as floats, scaled to fill the cube from -1 to 1. Vector passes over
// these settle most heights; the few within `Sketch::margin` of zero are left to the exact test.
#pragma once

#include <span>

#include "base/source.hpp"
#include "cull/linear.hpp"

namespace taut::detail {

/// Heights are x * [0] + y * [1] + z * [2] + [3], and the first three add up to at most 1 in size.
using RoughPlane = std::array<float, 4>;

struct RoughPoint {
  /// An array that a vector pass reads has room for so many more, which hold any finite values.
  static constexpr std::size_t padding = 8;

  float x, y, z;
  /// For the caller's use.
  std::uint32_t tag;
};

/// For each of some points: the plane that it is highest over, and by how much.
struct Sightings {
  /// Set in `planes` if the point may be above others too.
  static constexpr std::uint32_t several = 1U << 31;
  static constexpr std::size_t capacity = 64;

  std::array<std::uint32_t, capacity> planes;
  std::array<float, capacity> heights;
};

class Sketch {
 public:
  /// Bounds the error of a height. In units of 2^-24: the rounded point, normal and offset cost 3,
  /// the arithmetic 7, and the error of the normal in doubles 3.
  static constexpr float margin = 0x1p-20F;

  /// The same for a height in doubles, from `placed` points and a normal that is not scaled.
  static constexpr double fine_margin = 0x1p-44;

  /// The points are finite.
  explicit Sketch(const Source<3>& source);

  /// Their tags are their positions at first.
  [[nodiscard]] RoughPoint* points() { return points_.data(); }

  /// Where a point is in the cube, in doubles.
  [[nodiscard]] Vector<3> placed(const Point3& p) const {
    return {(p.x - centre_[0]) * scale_[0], (p.y - centre_[1]) * scale_[1],
            (p.z - centre_[2]) * scale_[2]};
  }

  [[nodiscard]] double placed_volume(double volume) const {
    return volume * scale_[0] * scale_[1] * scale_[2];
  }

  /// Through a `placed` point, with the cross product of two differences of such for its normal.
  /// That is within 2^-47 on each axis, so the floor under its length keeps the error in the
  /// margin.
  static RoughPlane plane(const Vector<3>& point, const Vector<3>& normal) {
    const double scale =
        1 / (std::abs(normal[0]) + std::abs(normal[1]) + std::abs(normal[2]) + 0x1p-22);
    return {static_cast<float>(scale * normal[0]), static_cast<float>(scale * normal[1]),
            static_cast<float>(scale * normal[2]), static_cast<float>(-scale * dot(normal, point))};
  }

  static float height(const RoughPlane& plane, const RoughPoint& p) {
    return (plane[0] * p.x + plane[1] * p.y) + (plane[2] * p.z + plane[3]);
  }

  /// Four points that look far apart. They may yet be flat.
  [[nodiscard]] std::array<std::uint32_t, 4> spread_corners() const;

  /// Of at most `Sightings::capacity` points. Returns a bit for each that may be above a plane.
  std::uint64_t sight(std::span<const RoughPoint> points, std::span<const RoughPlane> planes,
                      Sightings& found) const {
    return sight_(points, planes, found);
  }

 private:
  std::size_t size_;
  Vector<3> centre_{}, scale_{};
  Buffer<RoughPoint> points_;
  /// Chosen once for this processor, since it is called for every few points.
  std::uint64_t (*sight_)(std::span<const RoughPoint>, std::span<const RoughPlane>, Sightings&);
};

}  // namespace taut::detail
