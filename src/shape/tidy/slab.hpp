#pragma once

#include <optional>
#include <span>

#include "shape/tidy/ruler.hpp"
#include "taut/hull3.hpp"

namespace taut::detail {

/// The space between two parallel planes.
struct Slab {
  Vector<3> normal;
  double thickness;
};

/// The thinnest that holds the `points` of a hull, if that is no thicker than `tolerance`.
std::optional<Slab> thin_slab(const Hull3& hull, std::span<const Vector<3>> points,
                              double tolerance);

}  // namespace taut::detail
