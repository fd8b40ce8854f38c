// The cone of many spots. It grows by single spots until it is a triangle. The spots outside that
// are sorted by their bearing from its middle, and inserted in that order, so that the edge which
// each must be tested against is at hand. A spot that sees every edge is opposite a point of the
// polygon; the cone is then one of the other kinds for good, and again grows by single spots.
#include <algorithm>
#include <bit>
#include <span>

#include "base/threads/checkpoint.hpp"
#include "globe/cone.hpp"

namespace taut::detail {
namespace {

/// Stops at a triangle. It goes from coarse strides to fine ones, so that a track seldom changes
/// the cone.
void grow(Cone& cone, std::span<const Spot> spots) {
  Pace pace;
  for (std::size_t stride = std::bit_floor(spots.size()); stride > 0; stride /= 2) {
    for (std::size_t i = stride - 1; i < spots.size(); i += 2 * stride) {
      pace.step();
      if (cone.locate(spots[i].direction) != Location::outside) {
        for (Spot& own : cone.spots) own.absorb(spots[i]);
        continue;
      }
      cone.spots.push_back(spots[i]);
      cone = cone_of_few(std::move(cone.spots));
      if (cone.shape == GlobeShape::polygon || cone.shape == GlobeShape::whole_globe) return;
    }
  }
}

/// A convex polygon on some of the spots, linked by their positions.
class Circuit {
 public:
  /// The positions of a triangle's corners ascend.
  Circuit(std::span<const Spot> spots, const std::array<std::size_t, 3>& corners)
      : spots_(spots), links_(spots.size()), latest_(corners[2]) {
    for (std::size_t k = 0; k < 3; ++k) link(corners[k], corners[(k + 1) % 3]);
  }

  /// Takes the spots in turn. False, with nothing changed, if the result would be no polygon.
  bool insert(std::size_t i) {
    if (links_[latest_].after != i) {
      if (side_of(latest_, i) != Side::right) return true;
      std::size_t first = latest_;
      std::size_t last = links_[latest_].after;
      while (first != last && side_of(links_[first].before, i) != Side::left)
        first = links_[first].before;
      if (first == last) return false;
      while (side_of(last, i) != Side::left) last = links_[last].after;
      link(first, i);
      link(i, last);
    }
    latest_ = i;
    return true;
  }

  [[nodiscard]] std::vector<Spot> corners() const {
    std::vector<Spot> ring{spots_[latest_]};
    for (std::size_t i = links_[latest_].after; i != latest_; i = links_[i].after)
      ring.push_back(spots_[i]);
    return ring;
  }

 private:
  struct Links {
    std::size_t before, after;
  };

  void link(std::size_t from, std::size_t to) {
    links_[from].after = to;
    links_[to].before = from;
  }

  [[nodiscard]] Side side_of(std::size_t edge, std::size_t i) const {
    return side(spots_[edge].direction, spots_[links_[edge].after].direction, spots_[i].direction);
  }

  std::span<const Spot> spots_;
  std::vector<Links> links_;
  /// The corner that comes last before the next spot.
  std::size_t latest_;
};

/// Counter-clockwise about the triangle's middle, from its first corner.
void sort_by_bearing(std::vector<Spot>& spots, std::span<const Spot> triangle) {
  const Hub hub({triangle[0].direction, triangle[1].direction, triangle[2].direction});
  Pace pace;
  const auto second_half = std::partition(spots.begin(), spots.end(), [&](const Spot& spot) {
    pace.step();
    const Side where = hub.side(triangle[0].direction, spot.direction);
    return where == Side::on ? hub.side(triangle[1].direction, spot.direction) == Side::right
                             : where == Side::left;
  });
  const auto comes_before = [&](const Spot& a, const Spot& b) {
    const Side where = hub.side(a.direction, b.direction);
    return where == Side::on ? a.site.index < b.site.index : where == Side::left;
  };
  interruptible_sort(spots.begin(), second_half, comes_before);
  interruptible_sort(second_half, spots.end(), comes_before);
}

/// The cone of `spot` and that triangle of the polygon's fan which holds its opposite.
Cone cone_through(std::span<const Spot> ring, const Spot& spot) {
  std::size_t k = 2;
  while (k + 1 < ring.size() &&
         side(ring[0].direction, ring[k].direction, -spot.direction) == Side::left)
    ++k;
  return cone_of_few({ring[0], ring[k - 1], ring[k], spot});
}

/// The polygon of the spots, which span `triangle`; or else a cone of another kind within theirs.
/// `spots` keeps its cone.
Cone sweep(Cone triangle, std::vector<Spot>& spots) {
  Pace pace;
  std::erase_if(spots, [&](const Spot& spot) {
    pace.step();
    if (triangle.locate(spot.direction) == Location::outside) return false;
    for (Spot& corner : triangle.spots) corner.absorb(spot);
    return true;
  });
  spots.insert(spots.end(), triangle.spots.begin(), triangle.spots.end());
  // Among these is the one direction that has no bearing.
  for (const Spot& spot : spots) {
    pace.step();
    if (triangle.locate(-spot.direction) != Location::outside)
      return cone_through(triangle.spots, spot);
  }

  sort_by_bearing(spots, triangle.spots);
  std::array<std::size_t, 3> corners{};
  for (std::size_t k = 0; k < 3; ++k)
    corners[k] =
        std::ranges::find(spots, triangle.spots[k].direction, &Spot::direction) - spots.begin();
  Circuit circuit(spots, corners);
  for (std::size_t i = 0; i < spots.size(); ++i) {
    checkpoint(i);
    if (!circuit.insert(i)) return cone_through(circuit.corners(), spots[i]);
  }
  return {GlobeShape::polygon, circuit.corners()};
}

}  // namespace

Cone cone_of(std::vector<Spot> spots) {
  Cone cone;
  grow(cone, spots);
  if (cone.shape == GlobeShape::polygon) {
    cone = sweep(std::move(cone), spots);
    if (cone.shape != GlobeShape::polygon) grow(cone, spots);
  }
  if (cone.shape != GlobeShape::polygon) return cone_of_few(std::move(cone.spots));
  const auto index = [](const Spot& spot) { return spot.site.index; };
  std::rotate(cone.spots.begin(), std::ranges::min_element(cone.spots, {}, index),
              cone.spots.end());
  return cone;
}

}  // namespace taut::detail
