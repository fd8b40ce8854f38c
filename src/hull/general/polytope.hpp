// A hull of any width, from points to canonical form.
#pragma once

#include "general/mesh/faces.hpp"
#include "general/points/sites.hpp"
#include "taut/options.hpp"

namespace taut::detail::general {

/// Throws `InvalidInput` unless there can be a hull of this width, by this algorithm.
void require_hull_of(std::size_t width, const Options& options);

void require_same_width(const PointViewN& block, std::size_t width);

/// Adds a block of input to `sites`: under `automatic`, only the points that may be vertices. If
/// one is not finite, it throws `InvalidInput` and adds none.
void take_block(SitesN& sites, const PointViewN& block, std::size_t first_index,
                const Options& options);

/// Of finite sites, which stand for `input_size` points.
HullN hull_of(SitesN sites, const Options& options, std::size_t input_size, Precision precision);

/// Of some of the vertices of a hull, ascending, on some of its axes; under the indices that they
/// had.
HullN hull_of_rows(const HullN& hull, const Ids& positions, const Ids& axes);

/// Of a hull that has vertices: the axes of its flat, and the vertices on those.
Ids axes_of(const HullN& hull);
Rows<double> shadow_of(const HullN& hull);

}  // namespace taut::detail::general
