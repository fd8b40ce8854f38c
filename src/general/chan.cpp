// Chan, "Output-sensitive results on convex hulls, extreme points, and related problems". The
// points are cut into groups of m, each is prepared for queries, and gift wrapping asks every group
// for its tangent at each turn. It guesses that there are at most m^floor(d/2) facets, which makes
// preparing and asking cost about the same, and squares the guess whenever it is wrong.
//
// A group is prepared by building its hull, and a query walks along that hull's edges. The paper's
// structures answer in O(log m); a walk is short in practice, but at worst crosses every edge.
#include <algorithm>
#include <cmath>
#include <set>

#include "general/algorithms.hpp"
#include "general/mesh/wrapper.hpp"

namespace taut::detail::general {
namespace {

/// A graph on the points that has each group's edges.
struct Groups {
  std::vector<Ids> vertices;
  std::vector<Ids> edges;
};

/// Returns the corners of the hull of `ids`, ascending, and links them in `edges`.
Ids prepare(Points points, const Ids& ids, std::vector<Ids>& edges, FacetLimit limit) {
  const Rows<double> own = select(points, ids);
  const Flat flat = flat_of(Cloud(own));
  if (flat.axes.empty()) return ids;
  const Rows<double> shadow = select(points, ids, flat.axes);
  const auto link = [&](IdSpan corners) {
    for (const std::uint32_t from : corners) {
      for (const std::uint32_t to : corners) {
        if (from != to) edges[ids[from]].push_back(ids[to]);
      }
    }
  };
  if (flat.axes.size() == 1) {
    link(ends_of(shadow).entries);
  } else {
    const Cloud cloud(shadow);
    Mesh mesh(cloud, flat.corners, limit, {});
    grow_at_random(mesh);
    for (std::uint32_t facet = 0; facet < mesh.slots(); ++facet) {
      if (mesh.is_used(facet)) link(mesh.corners(facet));
    }
  }
  Ids corners;
  for (const std::uint32_t id : ids) {
    Ids& near = edges[id];
    std::ranges::sort(near);
    near = Ids(near.begin(), std::unique(near.begin(), near.end()));
    if (!near.empty()) corners.push_back(id);
  }
  return corners;
}

Groups prepare(Points points, const Ids& ids, std::size_t size, FacetLimit limit,
               const Workers& workers) {
  Groups groups{std::vector<Ids>((ids.size() + size - 1) / size), std::vector<Ids>(points.size())};
  workers.run(groups.vertices.size(), [&](std::size_t g) {
    const Range range = piece(ids.size(), groups.vertices.size(), g);
    groups.vertices[g] =
        prepare(points, Ids(ids.data() + range.begin, ids.data() + range.end), groups.edges, limit);
  });
  return groups;
}

/// Turns the hinge to a group's tangent, from one of its vertices. Where no edge leads further,
/// none of the group lies further.
void climb(Hinge& hinge, const std::vector<Ids>& edges, std::uint32_t from) {
  while (from != none) {
    hinge.turn_to(from);
    const auto ahead = std::ranges::find_if(
        edges[from], [&](auto id) { return hinge.side(id) == Sign::positive; });
    from = ahead == edges[from].end() ? none : *ahead;
  }
}

Ids turn_by_groups(Hinge& hinge, IdSpan facet, Groups& groups, Ids& tangents) {
  const auto is_off_facet = [&](std::uint32_t id) {
    return !std::ranges::binary_search(facet, id);
  };
  Ids found;
  for (std::size_t g = 0; g < tangents.size(); ++g) {
    // The last tangent is a good start, since one facet follows another.
    if (!is_off_facet(tangents[g])) {
      const auto start = std::ranges::find_if(groups.vertices[g], is_off_facet);
      if (start == groups.vertices[g].end()) continue;
      tangents[g] = *start;
    }
    climb(hinge, groups.edges, tangents[g]);
    found.push_back(tangents[g] = hinge.point());
  }
  for (const std::uint32_t id : found) {
    if (hinge.side(id) == Sign::positive) hinge.turn_to(id);
  }
  // What a group has on the plane is one of its faces, and so is connected.
  std::erase_if(found, [&](auto id) { return hinge.side(id) != Sign::zero; });
  std::set<std::uint32_t> met(found.begin(), found.end());
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const std::uint32_t id : groups.edges[found[i]]) {
      if (hinge.side(id) == Sign::zero && met.insert(id).second) found.push_back(id);
    }
  }
  return {met.begin(), met.end()};
}

}  // namespace

Lists chan(const Cloud& cloud, const Ids& /*simplex*/, FacetLimit limit, const Workers& workers) {
  const std::size_t half = cloud.width() / 2;
  Ids ids = first_ids(cloud.size());
  for (std::size_t size = 4 * cloud.width();; size = std::min(size * size, cloud.size())) {
    Groups groups = prepare(cloud.given(), ids, size, limit, workers);
    // What is not a corner in its group is not needed again.
    ids.clear();
    Ids tangents;
    for (const Ids& vertices : groups.vertices) {
      ids.insert(ids.end(), vertices.begin(), vertices.end());
      tangents.push_back(vertices[0]);
    }
    const double guess =
        std::min(std::pow(static_cast<double>(size), static_cast<double>(half)), 1e18);
    const Turn turn = [&](Hinge& hinge, IdSpan facet) {
      return turn_by_groups(hinge, facet, groups, tangents);
    };
    const std::size_t most =
        groups.vertices.size() == 1 ? SIZE_MAX : static_cast<std::size_t>(guess);
    if (std::optional<Lists> facets = wrap(cloud, ids, turn, most, limit))
      return std::move(*facets);
  }
}

}  // namespace taut::detail::general
