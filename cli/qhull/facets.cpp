#include "qhull/facets.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "loading.hpp"
#include "taut/taut.hpp"

namespace taut::cli::qhull {
namespace {

bool wants_neighbours(const Request& request) { return request.wants("Fn") || request.wants("f"); }

/// In 3D.
void link_polygons(Polytope& polytope) {
  const auto side_after = [](const Facet& facet, std::size_t k) {
    const std::size_t size = facet.corners.size();
    return std::pair(facet.corners[(k + 1) % size], facet.corners[(k + 2) % size]);
  };
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> owner;
  for (std::uint32_t f = 0; f < polytope.facets.size(); ++f) {
    for (std::size_t k = 0; k < polytope.facets[f].corners.size(); ++k)
      owner[side_after(polytope.facets[f], k)] = f;
  }
  for (Facet& facet : polytope.facets) {
    for (std::size_t k = 0; k < facet.corners.size(); ++k) {
      facet.neighbours.push_back(
          owner.at({side_after(facet, k).second, side_after(facet, k).first}));
    }
  }
}

/// For Tidy3 and TidyN.
template <class Shape>
void count_faces(const Shape& hull, std::size_t simplices, const Request& request,
                 Polytope& polytope) {
  const Faces& faces = hull.faces;
  const std::size_t polygons = std::count_if(
      faces.begin(), faces.end(), [&](Face face) { return face.size() > polytope.dimension; });
  // Under QJ Qhull merges nothing, and scripts read its wording for that.
  if (!request.joggle) (request.triangulate ? polytope.triangulated : polytope.polygons) = polygons;
  polytope.facet_count = request.triangulate ? simplices : faces.size();
  polytope.area = hull.area();
  polytope.volume = hull.volume();
  polytope.error = hull.error;
}

/// Simplex `s` as a facet, wound as Qhull winds it: against Taut's way.
Facet simplex_of(const TidyN& hull, std::size_t s, const Request& request,
                 const Polytope& polytope) {
  const Triangulation& cut = hull.triangulation;
  const Face corners = cut.simplices[s];
  Facet facet{{corners.begin(), corners.end()},
              {cut.neighbours[s].begin(), cut.neighbours[s].end()},
              cut.faces[s]};
  std::swap(facet.corners[0], facet.corners[1]);
  std::swap(facet.neighbours[0], facet.neighbours[1]);
  if (request.wants("Fa")) {
    std::vector<double> rows;
    for (const std::uint32_t corner : corners)
      rows.insert(rows.end(), polytope.vertex(corner).begin(), polytope.vertex(corner).end());
    facet.area = convex_hull(view_of(rows, polytope.dimension)).area();
  }
  return facet;
}

/// Adds the sides of one of a facet's simplices that lie on its rim. The centre takes the place of
/// the corner opposite, and each step that brings it to the front turns the winding over.
void add_ridges(const Facet& simplex, const Triangulation& cut, Facet& facet) {
  for (std::size_t k = 0; k < simplex.corners.size(); ++k) {
    if (cut.faces[simplex.neighbours[k]] == simplex.plane) continue;
    for (std::size_t i = 0; i < simplex.corners.size(); ++i) {
      if (i != k) facet.ridges.push_back(simplex.corners[i]);
    }
    if (k % 2 == 1) std::swap(facet.ridges.end()[-1], facet.ridges.end()[-2]);
  }
}

}  // namespace

void count_and_measure(const Hull2& hull, const Request& /*request*/, Polytope& polytope) {
  polytope.facet_count = hull.vertices().size();
  polytope.area = hull.perimeter();
  polytope.volume = hull.area();
}

void count_and_measure(const Tidy3& hull, const Request& request, Polytope& polytope) {
  count_faces(hull, 2 * hull.vertices().size() - 4, request, polytope);
}

void count_and_measure(const TidyN& hull, const Request& request, Polytope& polytope) {
  count_faces(hull, hull.triangulation.simplices.size(), request, polytope);
}

void add_facets(const Hull2& hull, const Request& request, Polytope& polytope) {
  const auto size = static_cast<std::uint32_t>(hull.vertices().size());
  for (const Line& line : lines(hull)) {
    const auto i = static_cast<std::uint32_t>(polytope.facets.size());
    const std::uint32_t next = (i + 1) % size;
    polytope.facets.push_back({{i, next}, {next, (i + size - 1) % size}, i});
    polytope.planes.insert(polytope.planes.end(), {line.normal.x, line.normal.y, line.offset});
    if (!request.wants("Fa")) continue;
    const Point2 from = hull.vertices()[i];
    const Point2 to = hull.vertices()[next];
    polytope.facets.back().area = std::hypot(to.x - from.x, to.y - from.y);
  }
}

void add_facets(const Tidy3& hull, const Request& request, Polytope& polytope) {
  for (std::size_t f = 0, t = 0; f < hull.faces.size(); ++f) {
    const Face face = hull.faces[f];
    const auto [normal, offset] = hull.planes[f];
    polytope.planes.insert(polytope.planes.end(), {normal.x, normal.y, normal.z, offset});
    if (!request.triangulate) polytope.facets.push_back({{face.rbegin(), face.rend()}, {}, f});
    for (std::size_t i = 2; request.triangulate && i < face.size(); ++i, ++t) {
      const auto [a, b, c] = hull.triangles[t];
      polytope.facets.push_back({{c, b, a}, {}, f});
    }
  }
  if (wants_neighbours(request)) link_polygons(polytope);
  const bool wants_area = request.wants("Fa");
  const bool wants_ridges = request.wants("Ft");
  for (Facet& facet : polytope.facets) {
    const std::vector<std::uint32_t>& c = facet.corners;
    const auto at = [&](std::size_t k) { return hull.vertices()[c[k]]; };
    for (std::size_t k = 2; wants_area && k < c.size(); ++k)
      facet.area += convex_hull(std::array{at(0), at(k - 1), at(k)}).area();
    for (std::size_t k = 0; wants_ridges && c.size() > 3 && k < c.size(); ++k)
      facet.ridges.insert(facet.ridges.end(), {c[k], c[(k + 1) % c.size()]});
  }
}

void add_facets(const TidyN& hull, const Request& request, Polytope& polytope) {
  const Triangulation& cut = hull.triangulation;
  polytope.planes = hull.planes.entries();
  polytope.facets.reserve(polytope.facet_count);
  const bool wants_ridges = request.wants("i") || request.wants("Ft");
  // The header of OFF counts the pairs of neighbours.
  const bool is_linked = wants_neighbours(request) || request.wants("o") || request.wants("Ft");
  const Faces beside = is_linked && !request.triangulate ? hull.neighbours() : Faces();
  for (std::size_t s = 0; s < cut.simplices.size(); ++s) {
    Facet simplex = simplex_of(hull, s, request, polytope);
    const std::size_t f = simplex.plane;
    const Face face = hull.faces[f];
    if (request.triangulate || face.size() == polytope.dimension) {
      if (!request.triangulate) {
        for (std::int64_t& neighbour : simplex.neighbours) neighbour = cut.faces[neighbour];
      }
      polytope.facets.push_back(std::move(simplex));
      continue;
    }
    if (polytope.facets.size() == f) {
      const Face others = is_linked ? beside[f] : Face();
      polytope.facets.push_back({{face.begin(), face.end()}, {others.begin(), others.end()}, f});
    }
    polytope.facets.back().area += simplex.area;
    if (wants_ridges) add_ridges(simplex, cut, polytope.facets.back());
  }
}

}  // namespace taut::cli::qhull
