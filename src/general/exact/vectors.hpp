// Points and half-spaces as vectors of integers, each known only up to a positive factor. The point
// x is (x, 1), and the half-space a . x + b <= 0 is (a, b).
#pragma once

#include <functional>

#include "general/exact/tableau.hpp"
#include "general/points/points.hpp"

namespace taut::detail::general {

/// They take much room, so each is made when it is asked for.
using ExactVectors = std::function<Integers(std::uint32_t id)>;

/// The largest power of two of which all are multiples.
int unit_of(Row values);

/// In that unit.
Integers exact_vector(Row values);
Integers exact_point(Row point);

Integers negated(Integers vector);

/// Each coordinate is rounded once, and is infinite if it is too large.
void append_point(std::vector<double>& entries, const Integers& point);

/// Of unit length, without the last entry. Vectors that point the same way give the same.
void append_direction(std::vector<double>& entries, const Integers& vector);

/// The linear span of some vectors, held as a basis of what is normal to them all. The entries are
/// minors, so they grow no longer than a `Tableau`'s.
class Span {
 public:
  explicit Span(std::size_t width);

  /// Whether that made it larger.
  bool add(const Integers& vector);

  /// Adds those of `ids` in turn, until only `normals_left` are; returns those that made it larger.
  Ids add(const ExactVectors& vectors, IdSpan ids, std::size_t normals_left = 0);

  /// Only the last of them may have a last entry that is not zero.
  [[nodiscard]] const std::vector<Integers>& normals() const { return normals_; }

 private:
  std::vector<Integers> normals_;
  Integer scale_{1};
};

}  // namespace taut::detail::general
