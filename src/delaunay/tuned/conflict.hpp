// Whether a cell must go when a site is inserted: whether the lifted site is below its plane.
//
// Ties are broken by lowering each lifted site, by far more than any of higher index (Devillers and
// Teillaud, "Perturbations for Delaunay and weighted Delaunay 3D triangulations"). No point moves
// sideways, so no simplex is flat. For furthest sites the heights are negated first.
#pragma once

#include "delaunay/tuned/complex.hpp"

namespace taut::detail::triangulating {

template <std::size_t D>
SimplexOf<D> points_of(const Point<D>* points, const Cell<D>& cell) {
  SimplexOf<D> corners;
  for (std::size_t k = 0; k <= D; ++k) corners[k] = points + cell[k];
  return corners;
}

/// Positive if the site is on the same side as corner k of the side opposite that.
template <std::size_t D>
Sign orientation_with(const Complex<D>& complex, const Cell<D>& cell, std::uint32_t k,
                      std::uint32_t site) {
  SimplexOf<D> corners = points_of<D>(complex.points.data(), cell);
  corners[k] = &complex.points[site];
  return orientation(corners);
}

/// Lowering a corner lowers the plane at the site just if the two are on one side of the others.
template <std::size_t D>
bool wins_tie(const Complex<D>& complex, const Cell<D>& cell, std::uint32_t site) {
  std::array<std::uint32_t, D + 1> indices;
  for (std::size_t k = 0; k <= D; ++k) indices[k] = complex.indices[cell[k]];
  while (true) {
    const auto k = static_cast<std::uint32_t>(std::ranges::min_element(indices) - indices.begin());
    if (complex.indices[site] < indices[k]) return true;
    const Sign side = orientation_with(complex, cell, k, site);
    if (side != Sign::zero) return side == Sign::negative;
    indices[k] = none;
  }
}

/// For any cell. A ghost's goes if the site is beyond its side of the hull; if it is level with
/// that, it goes with the cell behind.
template <std::size_t D>
[[gnu::noinline]] bool conflicts_exactly(const Complex<D>& complex, std::uint32_t slot,
                                         std::uint32_t site) {
  const Cell<D>* cell = &complex.cells[slot];
  if (const std::uint32_t k = complex.place_of_ghost(*cell); k <= D) {
    const Sign side = orientation_with(complex, *cell, k, site);
    if (side != Sign::zero) return side == Sign::positive;
    cell = &complex.cells[complex.twins[slot][k] / 4];
  }
  const Sign side = in_sphere<D>(points_of<D>(complex.points.data(), *cell), complex.points[site]);
  if (side == Sign::zero) return wins_tie(complex, *cell, site);
  return (side == Sign::positive) != complex.is_furthest;
}

}  // namespace taut::detail::triangulating
