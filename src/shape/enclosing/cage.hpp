// A convex shape round the origin, in doubles of about unit size, together with its polar.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "cull/outline.hpp"

namespace taut::detail {

template <std::size_t D>
using Vectors = std::vector<Vector<D>>;

template <std::size_t D>
struct Cage {
  /// The hull of `points`; none unless the origin is well inside it.
  static std::optional<Cage> of(std::span<const Vector<D>> points);

  /// The sites' indices are positions in the points given.
  Outline<D> outline;
  /// The same as vectors.
  Vectors<D> corners;
  /// For each facet, the q for which it lies in q . x = 1. They are the corners of the polar shape.
  Vectors<D> poles;
  /// For each facet, the cofactors of its corners: the normals of the walls of its cone.
  std::vector<Matrix<D>> walls;

  [[nodiscard]] std::size_t source_of(std::uint32_t corner) const {
    return static_cast<std::size_t>(outline.sites[corner].index);
  }

  /// The facet that the ray to `point` leaves by, by a walk from `facet`.
  [[nodiscard]] std::uint32_t facet_toward(const Vector<D>& point, std::uint32_t facet) const;
};

}  // namespace taut::detail
