// A hull on the globe is the cone that its points' directions span.
#pragma once

#include <vector>

#include "base/site.hpp"
#include "globe/direction.hpp"
#include "taut/globe.hpp"

namespace taut::detail {

/// An input point with its direction.
struct Spot {
  Direction direction;
  Site2 site;

  /// Stands for `copy` too, if that is the same direction.
  void absorb(const Spot& copy) {
    if (copy.site.index < site.index && coincide(direction, copy.direction)) *this = copy;
  }
};

struct Cone {
  GlobeShape shape = GlobeShape::empty;
  /// They span it, and none can be left out. They follow its boundary counter-clockwise, or its
  /// curve from end to end. A hemisphere's last one is inside it.
  std::vector<Spot> spots;

  [[nodiscard]] int dimension() const;

  /// The arcs of the boundary or the curve, each shorter than half a circle. The k-th leads from
  /// the k-th spot to the spot `after(k)`.
  [[nodiscard]] std::size_t arc_count() const;
  [[nodiscard]] const Spot& after(std::size_t k) const {
    return spots[k + 1 == spots.size() - (shape == GlobeShape::hemisphere ? 1 : 0) ? 0 : k + 1];
  }

  [[nodiscard]] Location locate(const Direction& q) const;
};

/// The cone of a handful of spots, by trying every combination. If it is a polygon, they must be
/// three.
Cone cone_of_few(std::vector<Spot> spots);

/// The cone of any spots, in O(n log n). Each corner is under its lowest index.
Cone cone_of(std::vector<Spot> spots);

}  // namespace taut::detail
