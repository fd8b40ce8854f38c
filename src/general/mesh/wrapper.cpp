#include "general/mesh/wrapper.hpp"

#include <algorithm>
#include <map>

namespace taut::detail::general {
namespace {

std::uint32_t first_outside(IdSpan all, IdSpan part) {
  return *std::ranges::find_if(all, [&](auto id) { return !std::ranges::binary_search(part, id); });
}

Ids corners_of(Points points, const Ids& ids, std::size_t count) {
  return ids.size() == count ? ids : Flat::of(points, ids).corners;
}

// The points that lie on a facet of the shadow on the first k axes lie on a facet or a ridge of the
// shadow on k + 1. About a ridge, the upright plane may turn either way.
Ids first_facet(Points points, const Ids& ids) {
  const double least = points[std::ranges::min(ids, {}, [&](auto id) { return points[id][0]; })][0];
  Ids facet = first_ids(ids.size());
  std::erase_if(facet, [&](auto i) { return points[ids[i]][0] != least; });
  const Ids all = first_ids(ids.size());
  for (std::size_t width = 2; width <= points.width(); ++width) {
    const Rows<double> shadow = select(points, ids, first_ids(width));
    Ids corners = Flat::of(shadow, facet).corners;
    if (corners.size() == width) continue;
    corners.push_back(first_outside(all, facet));
    const Cloud cloud(shadow);
    Sides sides(cloud);
    Hinge hinge(cloud, sides, corners);
    facet = turn_by_scan(hinge, facet, all);
  }
  for (std::uint32_t& id : facet) id = ids[id];
  return facet;
}

class Wrapper {
 public:
  Wrapper(Points points, FacetLimit limit) : points_(points), limit_(limit) {}

  /// `names` give each point of the cloud its place among all the points, in ascending order.
  std::optional<Lists> wrap(const Cloud& cloud, IdSpan names, const Ids& ids, const Turn& turn,
                            std::size_t most) {
    Sides sides(cloud);
    Lists facets;
    // The ridges that have one known facet, each with that facet.
    std::map<Ids, std::uint32_t> open;
    const auto add = [&](const Ids& facet) {
      for (Ids& ridge : ridges_of(facet, names, cloud.width())) {
        if (open.erase(ridge) == 0) open.emplace(std::move(ridge), facets.size());
      }
      facets.add(facet);
    };
    for (add(first_facet(cloud.given(), ids)); !open.empty();) {
      if (facets.size() >= most) return std::nullopt;
      if (cloud.width() == points_.width()) limit_.check_unfinished(facets.size());
      checkpoint();
      const auto& [ridge, owner] = *open.begin();
      Ids corners = corners_of(cloud.given(), ridge, cloud.width() - 1);
      corners.push_back(first_outside(facets[owner], ridge));
      Hinge hinge(cloud, sides, std::move(corners));
      if (hinge.side(first_outside(ids, facets[owner])) == Sign::negative) hinge.turn_back();
      const Ids met = turn(hinge, facets[owner]);
      Ids facet;
      std::ranges::set_union(met, ridge, std::back_inserter(facet));
      add(facet);
    }
    return facets;
  }

 private:
  std::vector<Ids> ridges_of(const Ids& facet, IdSpan names, std::size_t width) {
    std::vector<Ids> ridges;
    if (facet.size() == width) {
      ridges.assign(width, facet);
      for (std::size_t i = 0; i < width; ++i) std::erase(ridges[i], facet[i]);
      return ridges;
    }
    Ids named = facet;
    for (std::uint32_t& id : named) id = names[id];
    const Lists& sides = sides_of(named);
    ridges.resize(sides.size());
    for (std::size_t s = 0; s < sides.size(); ++s) {
      for (const std::uint32_t position : sides[s]) ridges[s].push_back(facet[position]);
    }
    return ridges;
  }

  /// As positions in the face. It recurses by dimension.
  const Lists& sides_of(const Ids& face) {
    Lists& sides = known_[face];
    if (sides.size() > 0) return sides;
    const Rows<double> shadow = select(points_, face, Flat::of(points_, face).axes);
    if (shadow.width() == 1) return sides = ends_of(shadow);
    const Ids all = first_ids(face.size());
    const Turn scan = [&](Hinge& hinge, IdSpan facet) { return turn_by_scan(hinge, facet, all); };
    return sides = *wrap(Cloud(shadow), face, all, scan, SIZE_MAX);
  }

  Points points_;
  FacetLimit limit_;
  std::map<Ids, Lists> known_;
};

}  // namespace

Hinge::Hinge(const Cloud& cloud, Sides& sides, Ids corners)
    : sides_(sides), corners_(std::move(corners)), maker_(cloud) {
  turn_to(corners_.back());
}

void Hinge::turn_to(std::uint32_t point) {
  corners_.back() = point;
  maker_.span(corners_);
  maker_.copy(0, plane_.data());
}

// A first look at a few points keeps sorted input from moving the plane at every one.
Ids turn_by_scan(Hinge& hinge, IdSpan facet, IdSpan ids) {
  hinge.turn_to(first_outside(ids, facet));
  const std::size_t stride = std::max<std::size_t>(ids.size() / 32, 1);
  for (std::size_t i = 0; i < ids.size(); i += stride) {
    if (hinge.side(ids[i]) == Sign::positive) hinge.turn_to(ids[i]);
  }
  for (const std::uint32_t id : ids) {
    if (hinge.side(id) == Sign::positive) hinge.turn_to(id);
  }
  Ids met;
  std::ranges::copy_if(ids, std::back_inserter(met),
                       [&](auto id) { return hinge.side(id) == Sign::zero; });
  return met;
}

std::optional<Lists> wrap(const Cloud& cloud, const Ids& ids, const Turn& turn, std::size_t most,
                          FacetLimit limit) {
  return Wrapper(cloud.given(), limit).wrap(cloud, first_ids(cloud.size()), ids, turn, most);
}

}  // namespace taut::detail::general
