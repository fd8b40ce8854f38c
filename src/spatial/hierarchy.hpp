// Dobkin and Kirkpatrick, "Fast detection of polyhedral intersection".
//
// Each level is the hull of the one below without an independent set of low-degree vertices, which
// are a fixed share of all. So there are O(log m) levels, of O(m) size together. A triangle that
// the level below lacks is seen by exactly one of the vertices left out: its cap.
#pragma once

#include <span>
#include <vector>

#include "spatial/mesh/mesh.hpp"
#include "taut/vertex.hpp"

namespace taut::detail {

/// Of a point, given where it lies against the face that decides.
inline Location location_at(Level level) {
  return level == Level::above ? Location::outside
         : level == Level::on  ? Location::boundary
                               : Location::inside;
}

class Hierarchy {
 public:
  /// `vertices` are one or more distinct points, all extreme. They may be flat.
  explicit Hierarchy(std::span<const Site3> vertices);

  [[nodiscard]] std::span<const Site3> vertices() const { return sites_; }

  /// The least vertex by `before(site, site)`, in O(log m). That must order the points by when a
  /// plane meets them as it turns about a line that misses the hull, or as it slides; and
  /// `seen_from_eye(p, q, r)` must be `level(eye, p, q, r)` for a point of that line, in general
  /// position. For a sliding plane, the eye is infinitely far along it.
  template <class Before, class SeenFromEye>
  const Site3& least(const Before& before, const SeenFromEye& seen_from_eye) const;

  /// In O(log m), for a solid hull of over `few` vertices.
  [[nodiscard]] Location locate(const Point3& point) const;

  /// No levels are built for so few.
  static constexpr std::size_t few = 16;

 private:
  static constexpr std::size_t top_size = 8;

  struct Side {
    std::uint32_t origin;
    HalfEdge twin;
    /// The same side in the level below, unless the cap hides it.
    HalfEdge finer;
    /// A side that leaves the triangle's cap in the level below, if it has one.
    HalfEdge cap;
  };

  /// Sides by half-edge number.
  struct Tier {
    std::vector<Side> sides;

    [[nodiscard]] std::uint32_t head(HalfEdge edge) const { return sides[next_edge(edge)].origin; }
    /// The next side counter-clockwise round the origin.
    [[nodiscard]] HalfEdge turn(HalfEdge edge) const { return sides[previous_edge(edge)].twin; }
  };

  class Coarsener;

  Sites<3> sites_;
  /// Vertices that stay in every level. If the hull is solid, their centroid is inside them all.
  std::array<std::uint32_t, 4> pins_{};
  /// From the whole hull upward. None if there are only a few vertices.
  std::vector<Tier> tiers_;
};

// The least vertex of a level is that of the level above, or a cap next to it. That vertex may have
// many neighbours, but as seen from the eye only two of its edges are on the outline, and a better
// cap must stick out past one of them. So it is the cap of one of their four triangles.
template <class Before, class SeenFromEye>
const Site3& Hierarchy::least(const Before& before, const SeenFromEye& seen_from_eye) const {
  if (tiers_.empty()) return *std::min_element(sites_.begin(), sites_.end(), before);

  const Tier* tier = &tiers_.back();
  // Two sides that leave the least vertex: no point is above the first, or below the second.
  std::array<HalfEdge, 2> outline{};
  const auto widen = [&](HalfEdge edge) {
    for (std::size_t k = 0; k < 2; ++k) {
      if (outline[k] != none && tier->head(outline[k]) == tier->head(edge)) continue;
      if (outline[k] == none ||
          seen_from_eye(sites_[tier->sides[edge].origin].point,
                        sites_[tier->head(outline[k])].point,
                        sites_[tier->head(edge)].point) == (k == 0 ? Level::above : Level::below)) {
        outline[k] = edge;
      }
    }
  };
  const auto move_to = [&](HalfEdge start) {
    outline = {start, start};
    for (HalfEdge edge = tier->turn(start); edge != start; edge = tier->turn(edge)) widen(edge);
  };

  HalfEdge start = 0;
  for (HalfEdge edge = 1; edge < tier->sides.size(); ++edge) {
    if (edge % 4 == 3 || tier->sides[edge].origin == tier->sides[start].origin) continue;
    if (before(sites_[tier->sides[edge].origin], sites_[tier->sides[start].origin])) start = edge;
  }
  move_to(start);
  std::uint32_t best = tier->sides[start].origin;

  while (tier != tiers_.data()) {
    const std::array above{tier->sides[outline[0]], tier->sides[outline[1]]};
    const std::array caps{above[0].cap, tier->sides[above[0].twin].cap, above[1].cap,
                          tier->sides[above[1].twin].cap};
    --tier;
    HalfEdge better = none;
    for (const HalfEdge cap : caps) {
      if (cap == none || !before(sites_[tier->sides[cap].origin], sites_[best])) continue;
      best = tier->sides[cap].origin;
      better = cap;
    }
    if (better != none) {
      move_to(better);
      continue;
    }
    outline = {above[0].finer, above[1].finer};
    for (HalfEdge cap : caps) {
      if (cap == none) continue;
      while (tier->head(cap) != best) cap = tier->turn(cap);
      widen(tier->sides[cap].twin);
    }
  }
  return sites_[best];
}

}  // namespace taut::detail
