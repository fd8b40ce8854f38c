// Small rounded vectors and matrices, in two or three dimensions.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace taut::detail {

template <std::size_t D>
using Vector = std::array<double, D>;

/// Rows.
template <std::size_t D>
using Matrix = std::array<Vector<D>, D>;

template <std::size_t D>
double dot(const Vector<D>& a, const Vector<D>& b) {
  double sum = a[0] * b[0];
  for (std::size_t i = 1; i < D; ++i) sum += a[i] * b[i];
  return sum;
}

/// a + factor * b.
template <std::size_t D>
Vector<D> add(Vector<D> a, double factor, const Vector<D>& b) {
  for (std::size_t i = 0; i < D; ++i) a[i] += factor * b[i];
  return a;
}

template <std::size_t D>
Vector<D> scaled(Vector<D> a, double factor) {
  for (double& entry : a) entry *= factor;
  return a;
}

template <std::size_t D>
Vector<D> multiply(const Matrix<D>& m, const Vector<D>& v) {
  Vector<D> product;
  for (std::size_t i = 0; i < D; ++i) product[i] = dot(m[i], v);
  return product;
}

template <std::size_t D>
Matrix<D> multiply(const Matrix<D>& a, const Matrix<D>& b) {
  Matrix<D> product{};
  for (std::size_t i = 0; i < D; ++i) {
    for (std::size_t k = 0; k < D; ++k) product[i] = add(product[i], a[i][k], b[k]);
  }
  return product;
}

inline Vector<3> unit(const Vector<3>& v) { return scaled(v, 1 / std::sqrt(dot(v, v))); }

inline Vector<3> cross(const Vector<3>& a, const Vector<3>& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// Row k of the result, dotted with v, is the determinant of `m` with v in place of row k.
inline Matrix<2> cofactors(const Matrix<2>& m) {
  return {{{m[1][1], -m[1][0]}, {-m[0][1], m[0][0]}}};
}

inline Matrix<3> cofactors(const Matrix<3>& m) {
  return {cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])};
}

template <std::size_t D>
double determinant(const Matrix<D>& m) {
  return dot(cofactors(m)[0], m[0]);
}

}  // namespace taut::detail
