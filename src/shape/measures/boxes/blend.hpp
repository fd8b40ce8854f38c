// A weighted mean of chords bounds a width just as one chord does. Where the extreme vertices
// change within a cell, the right means have slopes that cancel, and so lose nothing to first
// order.
#pragma once

#include "shape/measures/boxes/skeleton.hpp"

namespace taut::detail::boxes {

/// What a chord adds to the logarithm of the volume: about value + slope . step, where each
/// coordinate of the step runs from -1 to 1 across the cell.
struct Term {
  Chord chord;
  std::size_t axis;
  double value;
  Vector<3> slope;
};

/// Finds the weights that make the least sum over the cell greatest. They only steer: any weights
/// give a valid bound, so rounding here can cost time and nothing else.
class Blend {
 public:
  static constexpr std::size_t rows = 6, capacity = 48;

  /// One term for each axis.
  explicit Blend(const std::array<Term, 3>& first);

  /// Ignored if there is no room.
  void add(const Term& term);

  /// Returns whether the weights changed.
  bool improve();

  /// Where in the cell the terms so far allow the smallest box.
  [[nodiscard]] Vector<3> weakest_step() const;

  /// Calls `visit(term, weight)` on up to `rows` terms. Weights are positive, and those of an axis
  /// add up to about 1.
  template <class Visit>
  void for_each_weight(const Visit& visit) const {
    for (std::size_t row = 0; row < rows; ++row) {
      if (basis_[row] >= slacks && weight(row) > 0) visit(terms_[basis_[row]], weight(row));
    }
  }

 private:
  /// The first terms belong to no axis. They pay for what is left of the slopes.
  static constexpr std::size_t slacks = 6, no_axis = 3;

  [[nodiscard]] double weight(std::size_t row) const {
    return inverse_[row][0] + inverse_[row][1] + inverse_[row][2];
  }
  [[nodiscard]] Vector<rows> prices() const;
  bool bring_in(std::size_t position);

  std::array<Term, capacity> terms_;
  std::size_t count_ = 0;
  std::array<std::size_t, rows> basis_;
  Matrix<rows> inverse_{};
};

}  // namespace taut::detail::boxes
