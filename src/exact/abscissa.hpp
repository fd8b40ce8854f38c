// Exact x-coordinates that may not be doubles: those where two lines cross.
#pragma once

#include "exact/predicates.hpp"
#include "taut/segment.hpp"

namespace taut::detail {

class Abscissa {
 public:
  Abscissa() = default;
  explicit Abscissa(double x) : low_(x), high_(x) {}

  /// Where the lines of two segments cross. They must not be parallel, and must outlive this.
  Abscissa(const Segment& s, const Segment& t);

  /// The sign of a - b.
  friend Sign compare(const Abscissa& a, const Abscissa& b) {
    count_steps();
    if (a.high_ < b.low_) return Sign::negative;
    if (a.low_ > b.high_) return Sign::positive;
    return a.compare_exactly(b);
  }
  friend bool operator<(const Abscissa& a, const Abscissa& b) {
    return compare(a, b) == Sign::negative;
  }

  /// The point here on the line of `segment`, which is not vertical, rounded to nearest.
  [[nodiscard]] Point2 point_on(const Segment& segment) const;

 private:
  struct Fraction;

  [[nodiscard]] Sign compare_exactly(const Abscissa& other) const;
  [[nodiscard]] Fraction fraction() const;

  /// Bounds on the value. The segments are null if it is a double, and the bounds then equal it.
  double low_ = 0, high_ = 0;
  const Segment* first_ = nullptr;
  const Segment* second_ = nullptr;
};

}  // namespace taut::detail
