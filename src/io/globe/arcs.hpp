// Great-circle arcs in rounded arithmetic, for drawing and measuring.
#pragma once

#include <cmath>

#include "base/site.hpp"
#include "globe/direction.hpp"

namespace taut::detail {

inline Vector<3> vector_of(const Point2& lon_lat) {
  return coordinates(direction_of(lon_lat).rounded());
}

/// Of a vector of any length.
inline Point2 degrees_of(const Vector<3>& v) {
  return {std::atan2(v[1], v[0]) / radians_per_degree,
          std::atan2(v[2], std::hypot(v[0], v[1])) / radians_per_degree};
}

/// The shorter way between two directions that are not parallel.
class GreatArc {
 public:
  GreatArc(const Direction& from, const Direction& to)
      : start_(coordinates(from.rounded())),
        pole_(pole_of(from, to)),
        ahead_(cross(pole_, start_)) {
    const Vector<3> end = coordinates(to.rounded());
    length_ = std::atan2(std::abs(dot(end, ahead_)), dot(end, start_));
  }

  /// In radians.
  [[nodiscard]] double length() const { return length_; }
  [[nodiscard]] const Vector<3>& pole() const { return pole_; }

  [[nodiscard]] Vector<3> at(double radians) const {
    return add(scaled(start_, std::cos(radians)), std::sin(radians), ahead_);
  }

  /// How far along it the place nearest to `v` is.
  [[nodiscard]] double position_of(const Vector<3>& v) const {
    return std::atan2(dot(v, ahead_), dot(v, start_));
  }

  /// Calls `visit` with points at most `step` radians apart, from the start to just before the end.
  template <class Visit>
  void follow(double step, const Visit& visit) const {
    const auto count = static_cast<int>(length_ / step) + 1;
    for (int i = 0; i < count; ++i) visit(at(length_ * i / count));
  }

 private:
  Vector<3> start_, pole_, ahead_;
  double length_;
};

}  // namespace taut::detail
