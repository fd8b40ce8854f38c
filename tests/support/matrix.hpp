// Linear algebra in rationals.
#pragma once

#include "support/cdd.hpp"

namespace taut::test {

using Matrix = std::vector<Rationals>;

struct Echelon {
  /// The columns of the pivots, and their product with the sign of the swaps.
  std::vector<std::size_t> columns;
  Rational product = 1;
};

Echelon echelon(Matrix rows);
Rational determinant(const Matrix& rows);
Rational product(const Rationals& a, const Rationals& b);

/// From the first corner to each of the others.
Matrix edges_of(const Cloud& points, std::span<const std::uint32_t> corners);

/// The nearest double; of two, the even one.
double nearest_to(const Rational& value);

}  // namespace taut::test
