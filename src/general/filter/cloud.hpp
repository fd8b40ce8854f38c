// Points in two forms: as they were given, for exact arithmetic, and in working coordinates, for
// the filters. The working coordinates are those of an affine image with a positive determinant, so
// every orientation is the same. They fill the cube from -1 to 1 about evenly, however large, far
// off, thin or slanted the points are.
#pragma once

#include "exact/numbers/twofold.hpp"
#include "general/exact/vectors.hpp"

namespace taut::detail::general {

class Cloud {
 public:
  /// The points must outlive it. There must be at least one.
  explicit Cloud(Points given);

  /// For points that are in that cube already, and are to stay as they are. It cannot `place`.
  static Cloud as_given(Points given);

  /// For points that doubles cannot hold, such as lifted ones. They are given rounded, within an
  /// error for each axis, and `truth` has them exactly. It cannot `place`.
  Cloud(Points rounded, Row errors, ExactVectors truth);

  [[nodiscard]] std::size_t size() const { return given_.size(); }
  [[nodiscard]] std::size_t width() const { return given_.width(); }
  [[nodiscard]] Points given() const { return given_; }

  /// Empty unless the given points are rounded.
  [[nodiscard]] const ExactVectors& truth() const { return truth_; }

  const double* operator[](std::size_t i) const { return working_.data() + i * width(); }

  /// How far a working coordinate may be from that of the true image, underflow aside.
  [[nodiscard]] double slack() const { return slack_; }

  /// Every determinant of the true image is a multiple of this, or it is zero. On a lattice it is
  /// more than the filters' error, so that they can tell that a determinant is zero.
  [[nodiscard]] double quantum() const { return quantum_; }

  /// Up to `width() + 1` points that seem to span a large simplex.
  [[nodiscard]] const Ids& spread() const { return spread_; }

  /// Gives another point working coordinates, unless that shows it to be outside the hull.
  [[nodiscard]] bool place(Row point, double* working) const;

 private:
  /// A coordinate becomes (x - origin) * 2^exponent, by two factors that are both doubles.
  struct Axis {
    double low, high, origin;
    int exponent;
    double first_factor, second_factor;
    /// For after the shear.
    double offset = 0, stretch = 1;
  };

  Cloud(Points given, Buffer<double> working) : given_(given), working_(std::move(working)) {}

  void fit(Row errors);
  void fit_axes(Row errors);
  void rescale(Row point, double* working) const;
  double eliminate(std::vector<double>* shear);
  void straighten();
  void apply_shear(double* working) const;
  void find_quantum();

  Points given_;
  ExactVectors truth_;
  Buffer<double> working_;
  std::vector<Axis> axes_;
  /// Rows of a matrix of determinant 1, or nothing.
  std::vector<Twofold> shear_;
  Ids spread_;
  double slack_ = 0, quantum_ = 0;
};

}  // namespace taut::detail::general
