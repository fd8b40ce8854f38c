#include "shape/measures/boxes/skeleton.hpp"

#include <numeric>

namespace taut::detail::boxes {

Skeleton::Skeleton(const std::vector<Vector<3>>& points, const Faces& faces)
    : points_(points), starts_(points.size() + 1) {
  for (const Face face : faces) {
    for (const std::uint32_t corner : face) ++starts_[corner];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  neighbours_.resize(starts_.back());
  for (const Face face : faces) {
    std::uint32_t from = face.back();
    for (const std::uint32_t to : face) {
      neighbours_[--starts_[from]] = to;
      from = to;
    }
  }
}

Chord Skeleton::longest(const Vector<3>& axis) const {
  Chord chord;
  double low = dot(axis, points_[0]);
  double high = low;
  for (std::uint32_t i = 1; i < points_.size(); ++i) {
    const double height = dot(axis, points_[i]);
    if (height < low) {
      low = height;
      chord.low = i;
    } else if (height > high) {
      high = height;
      chord.high = i;
    }
  }
  return chord;
}

}  // namespace taut::detail::boxes
