#pragma once

#include <bit>

#include "spatial/algorithms.hpp"

namespace taut::detail {

/// The steps for each point that the fast methods may take: several times what they usually need.
inline std::size_t usual_allowance(std::size_t points) { return 24 * std::bit_width(points); }

/// The hull's surface by the fastest method; or, below three dimensions, only the `simplex`.
///
/// The fast methods are quadratic in the worst case. Past their allowance Preparata-Hong takes
/// over, so the whole is O(n log n).
std::optional<Mesh> tuned_mesh(const Source<3>& source, std::size_t steps_per_site,
                               const Workers& workers, Simplex& simplex);

}  // namespace taut::detail
