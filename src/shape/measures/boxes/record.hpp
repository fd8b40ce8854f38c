// The smallest box that a search has met so far.
#pragma once

#include <algorithm>

#include "shape/measures/boxes/skeleton.hpp"

namespace taut::detail::boxes {

class Record {
 public:
  explicit Record(const Skeleton& skeleton) : skeleton_(&skeleton) {}

  [[nodiscard]] const Matrix<3>& axes() const { return axes_; }

  /// In ascending order.
  [[nodiscard]] const Vector<3>& sides() const { return sides_; }

  /// Boxes that are not below this volume need no search. It is under the record by more than
  /// rounding moves a bound, so that a search among equal boxes ends.
  [[nodiscard]] double target() const { return target_; }

  /// Moves `chords` to the extremes along orthonormal `axes`, and keeps the box if it is the best.
  /// Returns a lower bound on its volume, which is above the target.
  double offer(const Matrix<3>& axes, Chords& chords) {
    Vector<3> sides{};
    const auto is_better = [&](const auto& extremes) {
      for (std::size_t k = 0; k < 3; ++k) {
        chords[k] = extremes(k);
        sides[k] = dot(axes[k], skeleton_->span(chords[k]));
      }
      return shrunk(sides, 0) < to_beat_;
    };
    if (is_better([&](std::size_t k) { return skeleton_->stretch(chords[k], axes[k]); }) &&
        is_better([&](std::size_t k) { return skeleton_->longest(axes[k]); })) {
      axes_ = axes;
      sides_ = sides;
      std::sort(sides_.begin(), sides_.end());
      to_beat_ = shrunk(sides, 0x1p-51);
      target_ = shrunk(sides, 0x1p-48) * (1 - 0x1p-40);
    }
    return shrunk(sides, 0);
  }

  void merge(const Record& other) {
    if (shrunk(other.sides_, 0) < to_beat_) *this = other;
  }

 private:
  /// The model has unit size, so a side is known to a few times 2^-53 however short it is.
  static double shrunk(const Vector<3>& sides, double margin) {
    double volume = 1;
    for (const double side : sides) volume *= std::max(0.0, side - margin);
    return volume;
  }

  const Skeleton* skeleton_;
  Matrix<3> axes_{};
  Vector<3> sides_{HUGE_VAL, HUGE_VAL, HUGE_VAL};
  double to_beat_ = HUGE_VAL, target_ = HUGE_VAL;
};

}  // namespace taut::detail::boxes
