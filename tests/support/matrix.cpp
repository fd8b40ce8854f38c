#include "support/matrix.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace taut::test {

Echelon echelon(Matrix rows) {
  Echelon found;
  for (std::size_t column = 0; !rows.empty() && column < rows[0].size(); ++column) {
    const auto top = rows.begin() + std::ssize(found.columns);
    const auto pivot = std::find_if(top, rows.end(), [&](auto& row) { return row[column] != 0; });
    if (pivot == rows.end()) continue;
    std::iter_swap(top, pivot);
    found.product *= top == pivot ? (*top)[column] : -(*top)[column];
    found.columns.push_back(column);
    for (auto row = top + 1; row != rows.end(); ++row) {
      const Rational factor = (*row)[column] / (*top)[column];
      for (std::size_t k = column; k < row->size() && factor != 0; ++k)
        (*row)[k] -= factor * (*top)[k];
    }
  }
  return found;
}

Rational determinant(const Matrix& rows) {
  const Echelon found = echelon(rows);
  return found.columns.size() == rows.size() ? found.product : 0;
}

Rational product(const Rationals& a, const Rationals& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), Rational(0));
}

Matrix edges_of(const Cloud& points, std::span<const std::uint32_t> corners) {
  Matrix edges;
  for (const std::uint32_t corner : corners.subspan(1)) {
    Rationals& edge = edges.emplace_back();
    for (std::size_t k = 0; k < points.width(); ++k)
      edge.emplace_back(Rational(points[corner][k]) - points[corners[0]][k]);
  }
  return edges;
}

double nearest_to(const Rational& value) {
  const double away = sgn(value) * HUGE_VAL;
  const Rational size = abs(value);
  const Rational beyond_all = Rational(DBL_MAX) + 0x1p971;
  if (size >= beyond_all) return away;
  // GMP rounds toward zero.
  const double near = value.get_d();
  if (value == near) return near + 0.0;
  const double far = std::nextafter(near, away);
  const int order = cmp(2 * size, std::abs(near) + (std::isinf(far) ? beyond_all : std::abs(far)));
  return order > 0 || (order == 0 && std::bit_cast<std::uint64_t>(near) % 2 == 1) ? far
                                                                                  : near + 0.0;
}

}  // namespace taut::test
