// Cones other than polygons are spanned by six spots at most. Which kind one is follows from two
// numbers: the rank of its spots, and the rank of those whose opposites it also holds.
#include "globe/cone.hpp"

#include <algorithm>
#include <span>

namespace taut::detail {
namespace {

/// By Caratheodory's theorem, a direction that they span is spanned by three or fewer.
bool spans(std::span<const Spot> spots, const Direction& q) {
  for (std::size_t i = 0; i < spots.size(); ++i) {
    const Direction& a = spots[i].direction;
    if (coincide(a, q)) return true;
    for (std::size_t j = 0; j < i; ++j) {
      const Direction& b = spots[j].direction;
      if (!are_parallel(a, b) && is_on_arc(a, b, q)) return true;
      for (const Spot& third : spots.first(j)) {
        const Direction& c = third.direction;
        const Side way = side(a, b, c);
        if (way != Side::on && side(a, b, q) == way && side(b, c, q) == way && side(c, a, q) == way)
          return true;
      }
    }
  }
  return false;
}

std::size_t rank_of(std::span<const Spot> spots) {
  if (spots.empty()) return 0;
  const Direction& first = spots[0].direction;
  const auto second = std::ranges::find_if(
      spots, [&](const Spot& spot) { return !are_parallel(first, spot.direction); });
  if (second == spots.end()) return 1;
  const auto is_level = [&](const Spot& spot) {
    return side(first, second->direction, spot.direction) == Side::on;
  };
  return std::ranges::all_of(spots, is_level) ? 2 : 3;
}

void drop_spanned(std::vector<Spot>& spots) {
  for (std::size_t tried = spots.size(); tried > 0; --tried) {
    std::rotate(spots.begin(), spots.begin() + 1, spots.end());
    if (spans(std::span(spots).first(spots.size() - 1), spots.back().direction)) spots.pop_back();
  }
}

/// The spots whose opposites are in the cone come first.
void put_in_order(Cone& cone) {
  std::vector<Spot>& spots = cone.spots;
  const auto turns_right = [&](std::size_t last) {
    return side(spots[0].direction, spots[1].direction, spots[last].direction) == Side::right;
  };
  if (cone.shape == GlobeShape::polygon && turns_right(2)) std::swap(spots[1], spots[2]);
  if (cone.shape == GlobeShape::half_circle || cone.shape == GlobeShape::lune)
    std::swap(spots[1], spots[2]);
  if (cone.shape == GlobeShape::lune && turns_right(3)) std::swap(spots[1], spots[3]);
  if (cone.shape != GlobeShape::great_circle && cone.shape != GlobeShape::hemisphere) return;
  // A circle takes three spots, or else two opposite pairs.
  for (std::size_t k = 1; k < cone.arc_count(); ++k) {
    if (coincide(spots[0].direction, -spots[k].direction)) std::swap(spots[k], spots[2]);
  }
  if (cone.shape == GlobeShape::hemisphere && turns_right(spots.size() - 1))
    std::reverse(spots.begin(), spots.end() - 1);
}

Location location_for(Side least) {
  return least == Side::left ? Location::inside
         : least == Side::on ? Location::boundary
                             : Location::outside;
}

/// Bisects the fan about the first corner.
Location locate_in_polygon(std::span<const Spot> ring, const Direction& q) {
  const Direction& first = ring[0].direction;
  const Side at_first =
      std::min(side(first, ring[1].direction, q), side(ring.back().direction, first, q));
  const auto past = std::partition_point(ring.begin() + 2, ring.end() - 1, [&](const Spot& spot) {
    return side(first, spot.direction, q) == Side::left;
  });
  return location_for(std::min(at_first, side(past[-1].direction, past->direction, q)));
}

}  // namespace

int Cone::dimension() const {
  constexpr std::array dimensions{-1, 0, 1, 2, 0, 1, 1, 2, 2, 2};
  return dimensions[static_cast<std::size_t>(shape)];
}

std::size_t Cone::arc_count() const {
  if (dimension() < 1 || shape == GlobeShape::whole_globe) return 0;
  const bool is_cycle = shape == GlobeShape::polygon || shape == GlobeShape::lune ||
                        shape == GlobeShape::great_circle;
  return spots.size() - (is_cycle ? 0 : 1);
}

Location Cone::locate(const Direction& q) const {
  if (shape == GlobeShape::polygon) return locate_in_polygon(spots, q);
  if (dimension() < 2) return spans(spots, q) ? Location::boundary : Location::outside;
  Side least = Side::left;
  for (std::size_t k = 0; k < arc_count(); ++k)
    least = std::min(least, side(spots[k].direction, after(k).direction, q));
  return location_for(least);
}

Cone cone_of_few(std::vector<Spot> spots) {
  using enum GlobeShape;
  constexpr std::array<std::array<GlobeShape, 4>, 4> by_ranks{
      {{empty},
       {point, antipodes},
       {arc, half_circle, great_circle},
       {polygon, lune, hemisphere, whole_globe}}};
  drop_spanned(spots);
  std::ranges::sort(spots, {}, [](const Spot& spot) { return spot.site.index; });
  Cone cone{empty, spots};
  const auto one_way =
      std::stable_partition(cone.spots.begin(), cone.spots.end(),
                            [&](const Spot& spot) { return spans(spots, -spot.direction); });
  cone.shape = by_ranks[rank_of(spots)][rank_of({cone.spots.begin(), one_way})];
  put_in_order(cone);
  return cone;
}

}  // namespace taut::detail
