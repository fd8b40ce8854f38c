// The normal of a simplex by Gaussian elimination, with a bound on its error.
//
// Each row is pivoted on its largest entry. The computed vector is then the exact one of rows that
// are each off by 2d + 3 roundings of the entries that were cleared from it (Higham, "Accuracy and
// stability of numerical algorithms", theorems 8.5 and 9.3). By Hadamard's inequality, rows of
// lengths r that are off by e change it by at most prod(r + e) - prod(r).
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "taut/hull_n.hpp"

namespace taut::detail::general {

template <class Number>
using Square = std::array<std::array<Number, max_width>, max_width>;

template <class Number>
struct RoughNormal {
  std::array<Number, max_width> vector;
  /// Bounds on its length, and on its distance from the true cofactors, but for underflow.
  double length, error;
};

/// Of the first `width - 1` rows, whose entries are at most 4 and which it spoils. Each is off by a
/// rounding of each entry, and by `slack` in all. `rounding` is the relative error of one
/// operation.
template <class Number>
RoughNormal<Number> normal_by_elimination(Square<Number>& rows, std::size_t width, double rounding,
                                          double slack) {
  const auto size = [](const Number& value) { return std::abs(static_cast<double>(value)); };
  const std::size_t last = width - 1;
  std::array<double, max_width> squares{};
  std::array<double, max_width> cleared{};
  for (std::size_t i = 0; i < last; ++i) {
    for (std::size_t k = 0; k < width; ++k) squares[i] += size(rows[i][k]) * size(rows[i][k]);
  }
  std::array<std::uint8_t, max_width> axes;
  std::iota(axes.begin(), axes.end(), 0);
  Number determinant = 1;
  for (std::size_t k = 0; k < last && size(determinant) > 0; ++k) {
    std::size_t pivot = k;
    for (std::size_t j = k + 1; j < width; ++j)
      pivot = size(rows[k][j]) > size(rows[k][pivot]) ? j : pivot;
    std::swap(axes[k], axes[pivot]);
    for (std::size_t i = 0; i < last; ++i) std::swap(rows[i][k], rows[i][pivot]);
    for (std::size_t i = k; i < last; ++i) cleared[i] += size(rows[i][k]);
    // So small a pivot counts as zero, which moves its row by next to nothing.
    determinant *= size(rows[k][k]) < 0x1p-500 ? Number{0} : pivot == k ? rows[k][k] : -rows[k][k];
    for (std::size_t i = k + 1; i < last && size(determinant) > 0; ++i) {
      const Number factor = rows[i][k] / rows[k][k];
      for (std::size_t j = k + 1; j < width; ++j) rows[i][j] -= factor * rows[k][j];
    }
  }
  RoughNormal<Number> normal;
  std::fill_n(normal.vector.begin(), width, Number{0});
  normal.vector[axes[last]] = determinant;
  for (std::size_t k = last; k-- > 0 && size(determinant) > 0;) {
    Number sum = 0;
    for (std::size_t j = k + 1; j < width; ++j) sum -= rows[k][j] * normal.vector[axes[j]];
    normal.vector[axes[k]] = sum / rows[k][k];
  }

  const auto d = static_cast<double>(width);
  const double spread = rounding * (std::sqrt(d) * (2 * d + 3));
  double volume = 1;
  double error = 0;
  for (std::size_t i = 0; i < last; ++i) {
    const double length = std::sqrt(squares[i]);
    const double off = spread * cleared[i] + rounding * length + slack;
    error = error * (length + off) + volume * off;
    volume *= length;
  }
  // The product of the pivots is rounded too.
  normal.length = volume + error;
  normal.error = 1.01 * (error + rounding * (d * d) * normal.length);
  return normal;
}

}  // namespace taut::detail::general
