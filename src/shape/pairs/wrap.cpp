// The merge step of Preparata and Hong, for two finished hulls with any plane between them.
//
// The band is wrapped under a symbolic perturbation, so each face is first cut into the triangles
// that this would give it. The first bridge is a tangent of the two outlines, as an eye in the
// plane sees them. Afterwards, triangles that have area only by the perturbation are flipped away.
// Round a lone point the band is a cone, and a segment is two such points.
#include "shape/pairs/wrap.hpp"

#include <numeric>

#include "base/random.hpp"
#include "cull/linear.hpp"
#include "exact/perturbed.hpp"
#include "hull/factory.hpp"
#include "spatial/band.hpp"
#include "spatial/grower.hpp"
#include "taut/separate.hpp"

namespace taut::detail {
namespace {

/// The sites are the eye, then a's vertices, then b's.
constexpr std::uint32_t eye_site = 0;

/// Far along the plane from the hulls, so that all of them is on one side of it.
Point3 eye_on(const Plane& plane, std::span<const Site3> sites) {
  const Vector<3> normal = coordinates(plane.normal);
  const Vector<3> start = coordinates(sites[0].point);
  double reach = 0;
  for (const Site3& site : sites) {
    for (const double gap : add(coordinates(site.point), -1, start))
      reach = std::max(reach, std::abs(gap));
  }
  const bool is_steep = std::abs(normal[0]) > std::abs(normal[2]);
  const Vector<3> along = unit(cross(normal, is_steep ? Vector<3>{0, 0, 1} : Vector<3>{1, 0, 0}));
  const Vector<3> foot =
      add(start, -(dot(normal, start) + plane.offset) / dot(normal, normal), normal);
  const auto [x, y, z] = add(foot, 4 * reach, along);
  return {x, y, z};
}

/// A linear program in two variables, in expected linear time (Seidel, "Small-dimensional linear
/// programming and convex hulls made easy"). None if the rounding of the eye has spoilt it.
std::optional<Both<std::uint32_t>> first_bridge(const Sites<3>& sites, std::uint32_t middle) {
  Both<std::uint32_t> bridge{eye_site + 1, middle};
  const auto pokes_out = [&](std::uint32_t i) {
    return i != bridge[0] && i != bridge[1] &&
           is_above(sites.data(), eye_site, bridge[0], bridge[1], i);
  };
  std::vector<std::uint32_t> order(sites.size() - 1);
  std::iota(order.begin(), order.end(), eye_site + 1);
  std::swap(order[1], order[middle - 1]);
  for (std::size_t i = 2; i < order.size(); ++i)
    std::swap(order[i], order[2 + random_below(i - 1, i)]);
  Pace pace;
  for (std::size_t k = 2; k < order.size(); ++k, pace.step()) {
    if (!pokes_out(order[k])) continue;
    const bool is_in_b = order[k] >= middle;
    bridge[is_in_b ? 1 : 0] = order[k];
    for (const std::uint32_t i : std::span(order).first(k)) {
      pace.step();
      if ((i >= middle) != is_in_b && pokes_out(i)) bridge[is_in_b ? 0 : 1] = i;
    }
  }
  return std::ranges::none_of(order, pokes_out) ? std::optional(bridge) : std::nullopt;
}

/// The perturbation moves all of a face's corners outward, or all inward, and the last site most.
/// Outward, that makes a fan from the last; inward, it cuts off corners from the last to the first.
void cut_as_perturbed(std::vector<std::uint32_t> face, const Site3* sites,
                      std::vector<Corners>& out) {
  std::rotate(face.begin(), std::ranges::max_element(face), face.end());
  if (face.size() == 3 || is_above(sites, face[1], face[2], face[3], face[0])) {
    for (std::size_t i = 2; i < face.size(); ++i) out.push_back({face[0], face[i - 1], face[i]});
    return;
  }
  std::rotate(face.begin(), std::ranges::min_element(face), face.end());
  face.push_back(face[0]);
  std::vector<std::uint32_t> kept;
  for (const std::uint32_t next : face) {
    for (; kept.size() >= 2 && kept.back() > next && kept.end()[-2] != next; kept.pop_back())
      out.push_back({kept.end()[-2], kept.back(), next});
    kept.push_back(next);
  }
}

std::vector<std::uint32_t> sites_of(Face face, std::uint32_t first_site) {
  std::vector<std::uint32_t> sites(face.begin(), face.end());
  for (std::uint32_t& corner : sites) corner += first_site;
  return sites;
}

void add_triangles(const Hull3& hull, std::uint32_t first_site, const Site3* sites,
                   std::vector<Corners>& out) {
  for (const Face own : hull.faces()) {
    checkpoint(out.size());
    if (own.size() == 3 && hull.dimension() == 3) {
      out.push_back({first_site + own[0], first_site + own[1], first_site + own[2]});
      continue;
    }
    const std::vector<std::uint32_t> face = sites_of(own, first_site);
    cut_as_perturbed(face, sites, out);
    if (hull.dimension() == 2) cut_as_perturbed({face.rbegin(), face.rend()}, sites, out);
  }
}

/// The side of a triangle of no area that holds its third corner.
std::optional<HalfEdge> side_over_corner(const Mesh& mesh, std::uint32_t t) {
  const Corners& corners = mesh.triangles[t].corners;
  const auto point = [&](std::uint32_t k) { return mesh.point(corners[k % 3]); };
  if (!collinear(point(0), point(1), point(2))) return std::nullopt;
  std::uint32_t k = 0;
  while (precedes(point(k), point(k + 2)) != precedes(point(k + 2), point(k + 1))) ++k;
  return half_edge(t, k);
}

void flip(Mesh& mesh, HalfEdge edge) {
  const Both<HalfEdge> sides{edge, mesh.twin(edge)};
  const Both<std::uint32_t> apexes{mesh.origin(previous_edge(sides[0])),
                                   mesh.origin(previous_edge(sides[1]))};
  const Both<HalfEdge> outer{mesh.twin(next_edge(sides[0])), mesh.twin(next_edge(sides[1]))};
  for (std::size_t k = 0; k < 2; ++k) {
    mesh.triangles[triangle_of(sides[k])].corners[next_edge(sides[k]) % 4] = apexes[1 - k];
    mesh.link(sides[k], outer[1 - k]);
  }
  mesh.link(next_edge(sides[0]), next_edge(sides[1]));
}

/// At most four of the sites are on one line, so each such triangle takes O(1) flips. Of two that
/// touch, the longer goes first.
void flip_away_slivers(Mesh& mesh) {
  for (std::uint32_t t = 0; t < mesh.slots_used; ++t) {
    checkpoint(t);
    while (std::optional<HalfEdge> edge = side_over_corner(mesh, t)) {
      for (std::optional<HalfEdge> next;
           (next = side_over_corner(mesh, triangle_of(mesh.twin(*edge)))) &&
           *next != mesh.twin(*edge);)
        edge = next;
      flip(mesh, *edge);
    }
  }
}

/// The surface of a solid, or that of the pyramid from a polygon to the site `apex`.
std::vector<Corners> closed_surface(const Hull3& hull, std::uint32_t first_site,
                                    const Sites<3>& sites, std::uint32_t apex) {
  std::vector<Corners> triangles;
  for (const Face own : hull.faces()) {
    checkpoint(triangles.size());
    std::vector<std::uint32_t> face = sites_of(own, first_site);
    if (hull.dimension() == 2) {
      if (is_above(sites.data(), face[0], face[1], face[2], apex)) std::ranges::reverse(face);
      for (std::size_t i = 0; i < face.size(); ++i)
        triangles.push_back({face[(i + 1) % face.size()], face[i], apex});
    }
    for (std::size_t i = 2; i < face.size(); ++i)
      triangles.push_back({face[0], face[i - 1], face[i]});
  }
  return triangles;
}

/// One of the hulls has a face, and the other is a point or a segment.
std::optional<Polyhedron> wrap_cones(const Hull3& a, const Hull3& b, const Workers& workers) {
  Sites<3> sites;
  append_vertices(sites, a);
  const auto middle = static_cast<std::uint32_t>(sites.size());
  append_vertices(sites, b, a.input_size());
  const bool is_a_large = a.dimension() >= 2;
  const Hull3& large = is_a_large ? a : b;
  const std::uint32_t first = is_a_large ? 0 : middle;
  Both<std::uint32_t> tips{0, middle - 1};
  if (is_a_large) tips = {middle, static_cast<std::uint32_t>(sites.size() - 1)};
  if (large.dimension() == 2) {
    const auto is_level = [&](std::uint32_t tip) {
      const std::vector<Point3>& corners = large.vertices();
      return level(corners[0], corners[1], corners[2], sites[tip].point) == Level::on;
    };
    if (is_level(tips[0])) std::swap(tips[0], tips[1]);
    if (is_level(tips[0])) return std::nullopt;
  }
  const std::vector<Corners> surface = closed_surface(large, first, sites, tips[0]);
  Mesh mesh(std::move(sites));
  mesh.start(surface);
  Grower grower(mesh, {mesh.slots_used, mesh.triangles.size()});
  for (const std::uint32_t tip : tips) {
    for (std::uint32_t t = 0; t < mesh.slots_used; ++t) {
      checkpoint(t);
      const Triangle& triangle = mesh.triangles[t];
      if (!triangle.alive || mesh.level_of(mesh.point(tip), triangle) != Level::above) continue;
      grower.dig(tip, t);
      grower.fill(tip);
      break;
    }
    mesh.slots_used = static_cast<std::uint32_t>(grower.untouched().begin);
  }
  return canonical_form(std::move(mesh), workers);
}

}  // namespace

std::optional<Polyhedron> wrap_both(const Hull3& a, const Hull3& b, const Workers& workers) {
  const int least = std::min(a.dimension(), b.dimension());
  if (least < 0 || std::max(a.dimension(), b.dimension()) < 2) return std::nullopt;
  const std::optional<Plane> plane = separate(a, b).boundary;
  if (!plane) return std::nullopt;
  if (least < 2) return wrap_cones(a, b, workers);
  Sites<3> sites(1);
  append_vertices(sites, a);
  const auto middle = static_cast<std::uint32_t>(sites.size());
  append_vertices(sites, b, a.input_size());
  const auto vertices = std::span<const Site3>(sites).subspan(1);
  sites[eye_site] = {eye_on(*plane, vertices), 0};
  const auto is_at_eye = [&](const Site3& site) { return site.point == sites[eye_site].point; };
  if (!is_finite(sites[eye_site].point) || std::ranges::any_of(vertices, is_at_eye))
    return std::nullopt;
  if (a.dimension() + b.dimension() == 4 && find_simplex(Source<3>(vertices)).dimension < 3)
    return std::nullopt;
  const std::optional<Both<std::uint32_t>> bridge = first_bridge(sites, middle);
  if (!bridge) return std::nullopt;

  std::vector<Corners> triangles;
  add_triangles(a, eye_site + 1, sites.data(), triangles);
  add_triangles(b, middle, sites.data(), triangles);
  Mesh both(std::move(sites));
  both.start(triangles);
  Polytopes polytopes(both.sites);
  Band(polytopes).join(*bridge, middle, polytopes.rings.take_edges_of(both));
  Mesh mesh = polytopes.rings.to_mesh(std::move(both.sites));
  flip_away_slivers(mesh);
  return canonical_form(std::move(mesh), workers);
}

}  // namespace taut::detail
