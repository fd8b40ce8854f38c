#include "general/exact/tableau.hpp"

#include <utility>

#include "base/steps.hpp"
#include "base/threads/checkpoint.hpp"

namespace taut::detail::general {

Integer dot(std::span<const Integer> a, std::span<const Integer> b) {
  Integer sum;
  for (std::size_t k = 0; k < a.size(); ++k) {
    if (!a[k].is_zero() && !b[k].is_zero()) sum = sum + a[k] * b[k];
  }
  return sum;
}

void Tableau::release(std::size_t row) {
  if (leads_[row] != none) is_lead_[std::exchange(leads_[row], none)] = 0;
}

void Tableau::pivot(std::size_t row, std::size_t column) {
  count_steps();
  Tableau& a = *this;
  release(row);
  leads_[row] = column;
  is_lead_[column] = 1;
  const Integer& pivot = a(row, column);
  const bool is_slow = columns_ > 32 || pivot.rounded().exponent > 1000;
  for (std::size_t i = 0; i < leads_.size(); ++i) {
    if (i == row) continue;
    if (is_slow) checkpoint();
    for (std::size_t j = 0; j < columns_; ++j) {
      if (is_lead(j)) continue;
      Integer minor = a(i, j) * pivot - a(i, column) * a(row, j);
      a(i, j) = has_pivoted_ ? exact_quotient(minor, scale_) : std::move(minor);
    }
    a(i, column) = {};
    if (leads_[i] != none) a(i, leads_[i]) = pivot;
  }
  scale_ = pivot;
  has_pivoted_ = true;
}

bool Tableau::reduce() {
  for (std::size_t row = 0; row < leads_.size(); ++row) {
    std::size_t column = 0;
    while (column < columns_ && (*this)(row, column).is_zero()) ++column;
    if (column == columns_) return false;
    pivot(row, column);
  }
  return true;
}

Integers Tableau::null_vector(std::size_t column) const {
  Integers vector(columns_);
  vector[column] = scale_;
  for (std::size_t row = 0; row < leads_.size(); ++row) vector[leads_[row]] = -(*this)(row, column);
  return vector;
}

// The scale is the determinant with the columns in the order of their pivots.
Integers Tableau::cofactors() const {
  std::size_t last = 0;
  while (is_lead(last)) ++last;
  std::size_t swaps = columns_ - 1 - last;
  for (std::size_t i = 0; i < leads_.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) swaps += leads_[j] > leads_[i] ? 1 : 0;
  }
  Integers vector = null_vector(last);
  if (swaps % 2 == 1) {
    for (Integer& entry : vector) entry = -std::move(entry);
  }
  return vector;
}

}  // namespace taut::detail::general
