// The nearest point of a hull to a target, in rounded arithmetic (Wolfe, "Finding the nearest point
// in a polytope"). A corral is a few independent points whose flat comes nearest the target inside
// their simplex. Letting in a point that lies ahead brings it nearer, and may push others out.
//
// It is solved as the least squares problem sum w (p - target, 1) = (0, 1) with no w negative
// (Lawson and Hanson, "Solving least squares problems"), by QR factors that each step updates in
// O(d^2).
#pragma once

#include "general/points/points.hpp"

namespace taut::detail::general {

class Corral {
 public:
  explicit Corral(std::size_t width);

  /// Empties it. The target must stay where it is.
  void aim_at(const double* target);

  /// Returns false if, for rounding, the point brings it no nearer.
  bool let_in(std::uint32_t id, const double* point);

  [[nodiscard]] const Ids& ids() const { return ids_; }
  /// Positive, and in proportion to those that make the nearest point.
  [[nodiscard]] Row weights() const { return Row(weights_).first(ids_.size()); }

  /// Along the way from the nearest point to the target, but not quite as long.
  [[nodiscard]] Row direction() const { return Row(residual_).first(rows_ - 1); }

  /// Whether all that is left of the way is rounding.
  [[nodiscard]] bool has_arrived() const { return ids_.size() == rows_ || square_ < 0x1p-102; }

  /// Whether the target is certainly inside a full simplex, if each coordinate of it and of the
  /// points may be off by `slack`. O(d^3).
  [[nodiscard]] bool surely_surrounds(double slack) const;

 private:
  using Column = std::span<double>;
  [[nodiscard]] Column column(std::vector<double>& matrix, std::size_t j) const {
    return Column(matrix).subspan(j * rows_, rows_);
  }
  [[nodiscard]] Row column(const std::vector<double>& matrix, std::size_t j) const {
    return Row(matrix).subspan(j * rows_, rows_);
  }

  void take_out_span(Column vector, double* shares) const;
  void solve(std::size_t row, Column solution) const;
  void settle();
  void push_out(std::size_t member);

  std::size_t rows_;
  const double* target_ = nullptr;
  Ids ids_;
  /// By columns: the members as (p - target, 1), and the factors of that.
  std::vector<double> members_, q_, r_;
  std::vector<double> weights_, trial_, residual_;
  double square_ = 1;
};

}  // namespace taut::detail::general
