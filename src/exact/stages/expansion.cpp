// The expansion stage (Shewchuk, "Adaptive precision floating-point arithmetic and fast robust
// geometric predicates"). A number is an exact sum of doubles whose bits do not overlap, smallest
// first. Zero terms are dropped, so the cost follows the bits that the input really has.
#include <cmath>
#include <cstddef>

#include "base/site.hpp"
#include "exact/numbers/unrounded.hpp"
#include "exact/stages/determinants.hpp"

namespace taut::detail {
namespace {

template <std::size_t Capacity>
struct Expansion {
  std::array<double, Capacity> terms;
  std::size_t size = 0;

  void append(double term) {
    terms[size] = term;
    size += term != 0 ? 1 : 0;
  }

  /// Appends what `pair` lost and returns the rest, to be carried upward.
  double carry(Unrounded pair) {
    append(pair.lost);
    return pair.rounded;
  }
};

template <std::size_t M, std::size_t N>
Expansion<M + N> operator+(const Expansion<M>& a, const Expansion<N>& b) {
  Expansion<M + N> sum;
  std::size_t i = 0;
  std::size_t j = 0;
  const auto next_smallest = [&] {
    const bool from_a = j == b.size || (i < a.size && std::abs(a.terms[i]) < std::abs(b.terms[j]));
    return from_a ? a.terms[i++] : b.terms[j++];
  };
  if (a.size + b.size == 0) return sum;
  double running = next_smallest();
  while (i < a.size || j < b.size) running = sum.carry(two_sum(running, next_smallest()));
  sum.append(running);
  return sum;
}

template <std::size_t M, std::size_t N>
Expansion<M + N> operator-(const Expansion<M>& a, Expansion<N>&& b) {
  for (std::size_t i = 0; i < b.size; ++i) b.terms[i] = -b.terms[i];
  return a + b;
}

template <std::size_t N>
Expansion<2 * N> operator*(const Expansion<N>& a, double factor) {
  Expansion<2 * N> product;
  if (a.size == 0 || factor == 0) return product;
  double running = product.carry(two_product(a.terms[0], factor));
  for (std::size_t i = 1; i < a.size; ++i) {
    const Unrounded part = two_product(a.terms[i], factor);
    running = product.carry(two_sum(running, part.lost));
    running = product.carry(two_sum(part.rounded, running));
  }
  product.append(running);
  return product;
}

template <std::size_t N>
Expansion<4 * N> operator*(const Expansion<N>& a, const Expansion<2>& b) {
  return a * (b.size > 0 ? b.terms[0] : 0) + a * (b.size > 1 ? b.terms[1] : 0);
}

Expansion<2> difference(double a, double b) {
  Expansion<2> result;
  result.append(result.carry(two_sum(a, -b)));
  return result;
}

template <class Input>
std::optional<Wide> evaluate(const Input& points) {
  // In this range every term is a multiple of 2^-302 and a product of three one of 2^-906, while
  // nothing exceeds 2^760.
  for (const auto& point : points) {
    for (const double value : coordinates(point)) {
      const double size = std::abs(value);
      if (size > 0x1p250 || (size < 0x1p-250 && size != 0)) return std::nullopt;
    }
  }
  const auto exact = determinant(points, difference);
  double value = 0;
  for (std::size_t i = 0; i < exact.size; ++i) value += exact.terms[i];
  return Wide{value, 0};
}

}  // namespace

std::optional<Wide> expansion_value(const CrossInput& points) { return evaluate(points); }
std::optional<Wide> expansion_value(const HeightInput& points) { return evaluate(points); }

}  // namespace taut::detail
