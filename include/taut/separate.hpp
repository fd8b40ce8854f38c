#pragma once

#include <optional>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/plane.hpp"

namespace taut {

template <class Boundary>
struct Separation {
  /// Exact. Hulls that touch overlap.
  bool overlap;

  /// In exact arithmetic, normal . p + offset is negative on all of a and positive on all of b. It
  /// is the middle of the widest gap, rounded, and the normal has unit length unless that will not
  /// do.
  ///
  /// It is absent if they overlap. It is also absent if the gap is so narrow, a few ulps of the
  /// coordinates, that no rounding of that plane which was tried fits in it.
  std::optional<Boundary> boundary;

  /// Between the hulls, within 1e-12 relative; zero if they overlap.
  double distance;
};

/// Throws `InvalidInput` if either hull is empty.
[[nodiscard]] Separation<Line> separate(const Hull2& a, const Hull2& b);
[[nodiscard]] Separation<Plane> separate(const Hull3& a, const Hull3& b);

}  // namespace taut
