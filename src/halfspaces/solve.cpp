// From a point inside to the vertices: cut across any lines, hull the dual points, and work out
// where the rows of each facet meet. That is a vertex, or a ray if it is on the horizon.
#include "halfspaces/solve.hpp"

#include <algorithm>
#include <cmath>

#include "base/site.hpp"
#include "general/exact/meeting.hpp"
#include "halfspaces/dual.hpp"

namespace taut::detail::halfspaces {
namespace {

using namespace general;

ExactVectors rows_in(const System& system) {
  return [&](std::uint32_t id) { return system.exact(id); };
}

/// In the given coordinates.
std::vector<Integers> lines_in(const Interior& interior) {
  Span span(interior.system().width());
  span.add(interior.system().exact(interior.system().horizon()));
  span.add(rows_in(interior.system()), interior.system().ids());
  std::vector<Integers> lines = span.normals();
  for (Integers& line : lines) line = interior.restored(std::move(line));
  return lines;
}

/// For each of some facets its vertex; or NaN, where that takes integers.
std::vector<double> quick_vertices(const System& system, const Lists& facets, Range range) {
  const Points rows = system.given();
  const std::size_t width = system.width() - 1;
  std::vector<double> vertices(range.size() * width, NAN);
  if (rows.size() == 0 || width < 2 || width > 3) return vertices;
  Ids ids;
  for (std::size_t f = range.begin; f < range.end; ++f) {
    // Any row taken again and again has no solution.
    for (std::size_t i = 0; i < width; ++i)
      ids.push_back(facets[f].back() == system.horizon() ? 0 : facets[f][i]);
  }
  round_meetings(rows, ids, vertices.data());
  return vertices;
}

/// What some of the facets stand for.
struct Generators {
  std::vector<double> vertices, rays;
  Lists vertex_rows, ray_rows;

  void add(const Interior& interior, IdSpan facet, Row quick) {
    if (!quick.empty() && is_finite(quick)) {
      for (const double coordinate : quick) vertices.push_back(coordinate);
      return vertex_rows.add(facet);
    }
    const System& system = interior.system();
    Span span(system.width());
    span.add(rows_in(system), facet, 1);
    Integers meeting = span.normals()[0];
    if (!meeting.back().is_zero()) {
      append_point(vertices, interior.restored(std::move(meeting)));
      return vertex_rows.add(facet);
    }
    Sign side = Sign::zero;
    for (auto id = system.ids().begin(); side == Sign::zero; ++id)
      side = dot(meeting, system.exact(*id)).sign();
    append_direction(rays, interior.restored(side == Sign::negative ? meeting : negated(meeting)));
    ray_rows.add(facet.first(facet.size() - (facet.back() == system.horizon() ? 1 : 0)));
  }

  void add(const Generators& more) {
    vertices.insert(vertices.end(), more.vertices.begin(), more.vertices.end());
    rays.insert(rays.end(), more.rays.begin(), more.rays.end());
    vertex_rows.append(more.vertex_rows);
    ray_rows.append(more.ray_rows);
  }
};

Generators generators_of(const Interior& interior, const Lists& facets, const Workers& workers) {
  const std::size_t width = interior.system().width() - 1;
  std::vector<Generators> parts(workers.parts(facets.size()));
  workers.run(parts.size(), [&](std::size_t part) {
    const Range range = piece(facets.size(), parts.size(), part);
    for (std::size_t first = range.begin; first < range.end; first += 256) {
      checkpoint();
      const Range block{first, std::min(first + 256, range.end)};
      const std::vector<double> quick = quick_vertices(interior.system(), facets, block);
      for (std::size_t i = 0; i < block.size(); ++i)
        parts[part].add(interior, facets[first + i], Row(quick).subspan(i * width, width));
    }
  });
  for (std::size_t part = 1; part < parts.size(); ++part) parts[0].add(parts[part]);
  return std::move(parts[0]);
}

}  // namespace

HalfspaceIntersection solve(Interior interior, const System& given,
                            const HalfspaceOptions& options) {
  const std::size_t width = given.width() - 1;
  const int dimension = interior.dimension();
  std::vector<double> lines;
  std::vector<bool> redundant(given.horizon(), true);
  Generators found;
  if (dimension >= 0) {
    const std::vector<Integers> exact_lines = lines_in(interior);
    for (const Integers& line : exact_lines) append_direction(lines, line);
    if (!lines.empty()) interior.cut_across(exact_lines);
    const auto left = static_cast<std::size_t>(interior.dimension());
    const Workers workers(options.threads, given.ids().size() << left);
    const Lists facets =
        left == 0 ? Lists{{}, {0}}
                  : dual_facets(interior.system(), interior.point(),
                                FacetLimit::for_vertices(options.max_vertices, left), workers);
    for (const std::uint32_t id : facets.entries) {
      if (id != given.horizon()) redundant[id] = false;
    }
    found = generators_of(interior, facets, workers);
  }
  if (!is_finite(found.vertices)) {
    throw InvalidInput(
        "a vertex of this intersection is too far off for doubles; add half-spaces that bound it");
  }
  return {dimension,
          {std::move(found.vertices), width},
          {std::move(found.rays), width},
          {std::move(lines), width},
          std::move(redundant),
          std::move(found.vertex_rows).as_faces(),
          std::move(found.ray_rows).as_faces()};
}

}  // namespace taut::detail::halfspaces
