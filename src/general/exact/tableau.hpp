// Gauss-Jordan elimination in integers (Edmonds, "Systems of distinct representatives and linear
// algebra"). Every entry is a minor of the first matrix, so each division is exact and none grows
// longer than a determinant.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "exact/numbers/integer.hpp"

namespace taut::detail::general {

using Integers = std::vector<Integer>;

/// Over the entries of `a`.
Integer dot(std::span<const Integer> a, std::span<const Integer> b);

class Tableau {
 public:
  /// Of zeros.
  Tableau(std::size_t rows, std::size_t columns)
      : columns_(columns), entries_(rows * columns), leads_(rows, none), is_lead_(columns) {}

  Integer& operator()(std::size_t row, std::size_t column) {
    return entries_[row * columns_ + column];
  }
  const Integer& operator()(std::size_t row, std::size_t column) const {
    return entries_[row * columns_ + column];
  }

  [[nodiscard]] std::span<const Integer> row(std::size_t i) const {
    return std::span(entries_).subspan(i * columns_, columns_);
  }

  /// The common denominator of the entries: the last pivot.
  [[nodiscard]] const Integer& scale() const { return scale_; }

  /// Whether it is the lead of any row: the column that the row was last pivoted on.
  [[nodiscard]] bool is_lead(std::size_t column) const { return is_lead_[column] != 0; }

  /// Clears the rest of the column. The entry must not be zero.
  void pivot(std::size_t row, std::size_t column);

  /// Leaves a row without a lead, so that its column can be filled anew.
  void release(std::size_t row);

  /// Pivots each row in turn on its first entry that is not zero. Returns whether they are
  /// independent.
  bool reduce();

  /// After `reduce`: the vector that is normal to every row, with `scale()` in a column that leads
  /// none and zeros in the other such columns.
  [[nodiscard]] Integers null_vector(std::size_t column) const;

  /// After `reduce`, with one row fewer than columns: the vector whose dot product with any other
  /// is the determinant, with that as the last row.
  [[nodiscard]] Integers cofactors() const;

  static constexpr std::size_t none = SIZE_MAX;

 private:
  std::size_t columns_;
  Integers entries_;
  std::vector<std::size_t> leads_;
  std::vector<char> is_lead_;
  Integer scale_{1};
  bool has_pivoted_ = false;
};

}  // namespace taut::detail::general
