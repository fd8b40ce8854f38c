#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/source.hpp"
#include "cull/linear.hpp"

namespace taut::detail {

/// The boundary of a full-dimensional hull, as edges (2D) or triangles (3D).
template <std::size_t D>
struct Outline {
  struct Facet {
    /// Positions in `sites`, counter-clockwise.
    std::array<std::uint32_t, D> corners;
    /// The facet opposite each corner.
    std::array<std::uint32_t, D> neighbours;

    /// The corners as rows, taken from an image of `sites`.
    [[nodiscard]] Matrix<D> rows(std::span<const Vector<D>> image) const {
      Matrix<D> matrix;
      for (std::size_t k = 0; k < D; ++k) matrix[k] = image[corners[k]];
      return matrix;
    }
  };

  Sites<D> sites;
  std::vector<Facet> facets;
};

}  // namespace taut::detail
