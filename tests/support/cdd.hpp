// The planes of a hull by cddlib's double description method, in GMP's rationals.
#pragma once

#include "support/clouds.hpp"
#include "support/rational.hpp"

namespace taut::test {

using Rationals = std::vector<Rational>;

/// Rows (b, a) for which b + a . x is not negative, and for which it is zero.
struct Constraints {
  std::vector<Rationals> facets, equations;
};

/// Whether the tests were built with it.
bool has_cdd();

/// Of one or more points.
Constraints constraints_of(const Cloud& points);

/// Rows (1, x) for vertices, and (0, x) for rays and lines.
struct Generators {
  std::vector<Rationals> vertices, rays, lines;
};

/// Of rows (b, a) of `width` entries, for which b + a . x is not negative.
Generators generators_of(std::vector<Rationals> rows, std::size_t width);

}  // namespace taut::test
