// From longitudes and latitudes to a `GlobeHull`.
#pragma once

#include "base/source.hpp"
#include "globe/cone.hpp"

namespace taut::detail {

/// Throws `InvalidInput` for the first point that is not finite, or whose latitude is past 90.
void require_degrees(const Source<2>& source);

/// Culls, and finds the cone of the rest. Throws as `require_degrees` does.
Cone culled_cone(const Source<2>& source, const Workers& workers);

/// The only way in and out of the public class.
struct GlobeFactory {
  static GlobeHull make(Cone cone, std::size_t input_size);
  static const Cone& cone(const GlobeHull& hull);

  /// Appends the sites that span a hull.
  static void append_to(Sites<2>& sites, const GlobeHull& hull) {
    for (const Spot& spot : cone(hull).spots) sites.push_back(spot.site);
  }
};

}  // namespace taut::detail
