#include "qconvex/polytope.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "loading.hpp"
#include "taut/taut.hpp"

namespace taut::cli::qconvex {
namespace {

Point3 lift(const Point2& p) { return {p.x, p.y, 0}; }
Point3 lift(const Point3& p) { return p; }

/// QbB: each axis from -0.5 to 0.5.
void scale_to_unit_cube(std::vector<double>& points, std::size_t dimension) {
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (std::size_t i = axis; i < points.size(); i += dimension) {
      low = std::min(low, points[i] / 2);
      high = std::max(high, points[i] / 2);
    }
    for (std::size_t i = axis; i < points.size() && low < high; i += dimension) {
      points[i] = (points[i] / 2 - low) / (high - low) - 0.5;
    }
  }
}

void add_facets(const Hull2& hull, const Request& /*request*/, Polytope& polytope) {
  const auto size = static_cast<std::uint32_t>(hull.vertices().size());
  for (const Line& line : lines(hull)) {
    const auto i = static_cast<std::uint32_t>(polytope.facets.size());
    polytope.facets.push_back({{i, (i + 1) % size},
                               {(i + 1) % size, (i + size - 1) % size},
                               lift(line.normal),
                               line.offset,
                               {}});
  }
}

void add_facets(const Tidy3& hull, const Request& request, Polytope& polytope) {
  for (std::size_t f = 0, t = 0; f < hull.faces.size(); ++f) {
    const Face face = hull.faces[f];
    const auto [normal, offset] = hull.planes[f];
    if (!request.triangulate)
      polytope.facets.push_back({{face.rbegin(), face.rend()}, {}, normal, offset, {}});
    for (std::size_t i = 2; request.triangulate && i < face.size(); ++i, ++t) {
      const auto [a, b, c] = hull.triangles[t];
      polytope.facets.push_back({{c, b, a}, {}, normal, offset, {}});
    }
  }
  if (!request.wants("Fn") && !request.wants("f")) return;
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

void count_and_measure(const Hull2& hull, const Request& /*request*/, Polytope& polytope) {
  polytope.facet_count = hull.vertices().size();
  polytope.area = hull.perimeter();
  polytope.volume = hull.area();
}

void count_and_measure(const Tidy3& hull, const Request& request, Polytope& polytope) {
  const Faces& faces = hull.faces;
  const std::size_t polygons =
      std::count_if(faces.begin(), faces.end(), [](Face face) { return face.size() > 3; });
  // Under QJ Qhull merges nothing, and scripts read its wording for that.
  if (!request.joggle) (request.triangulate ? polytope.triangulated : polytope.polygons) = polygons;
  polytope.facet_count = request.triangulate ? 2 * hull.vertices().size() - 4 : faces.size();
  polytope.area = hull.area();
  polytope.volume = hull.volume();
  polytope.error = hull.error;
}

const Hull2& exact_hull(const Hull2& hull) { return hull; }
const Hull3& exact_hull(const Tidy3& hull) { return hull.hull; }

double height_over(const Facet& facet, const Polytope& polytope, std::size_t index) {
  const double* p = &polytope.points[polytope.dimension * index];
  return facet.normal.x * p[0] + facet.normal.y * p[1] +
         facet.normal.z * p[polytope.dimension - 1] + facet.offset;
}

/// Qc and Qi: each such point goes with the facet whose plane is nearest.
template <std::size_t D, class Hull>
void keep_points(const Hull& hull, const Request& request, Polytope& polytope) {
  const bool is_exact = request.merging.distance == 0 && (D == 2 || request.merging.is_exact);
  const double error = D == 2 ? request.merging.distance : polytope.error;
  const std::vector<detail::Keep> kinds = detail::kept_points(
      hull, view_of<D>(polytope.points), is_exact ? std::nullopt : std::optional(error));
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    const bool is_wanted = kinds[i] == detail::Keep::interior
                               ? request.interior
                               : kinds[i] == detail::Keep::coplanar && request.coplanar;
    if (!is_wanted || i == request.viewer) continue;
    std::max_element(polytope.facets.begin(), polytope.facets.end(), [&](auto& a, auto& b) {
      return height_over(a, polytope, i) < height_over(b, polytope, i);
    })->kept.push_back(static_cast<std::int64_t>(i));
  }
}

/// Numbers the facets, and under QGn drops those that are not good.
void choose_facets(const Request& request, Polytope& polytope) {
  std::vector<Facet> good;
  std::vector<std::int64_t> names;
  for (Facet& facet : polytope.facets) {
    facet.id = std::ssize(names) + 1;
    const bool is_good = !request.viewer || (height_over(facet, polytope, *request.viewer) > 0) !=
                                                request.wants_unseen;
    names.push_back(is_good ? std::ssize(good) : -facet.id);
    if (is_good) good.push_back(std::move(facet));
  }
  for (Facet& facet : good) {
    for (std::int64_t& neighbour : facet.neighbours) neighbour = names[neighbour];
  }
  if (request.viewer)
    polytope.polygons = std::ranges::count_if(good, [](auto& f) { return f.corners.size() > 3; });
  polytope.facets = std::move(good);
}

/// Of the points that are held, but for the viewer.
template <std::size_t D>
auto hull_of_held(const Request& request, const std::vector<double>& points) {
  if (!request.viewer) return convex_hull(view_of<D>(points));
  const auto row = static_cast<std::int64_t>(*request.viewer);
  std::vector<double> others = points;
  others.erase(others.begin() + row * D, others.begin() + (row + 1) * D);
  const auto hull = convex_hull(view_of<D>(others));
  std::vector<std::int64_t> indices = hull.indices();
  for (std::int64_t& index : indices) index += index >= row ? 1 : 0;
  return restore_hull(hull.vertices(), indices, hull.input_size() + 1);
}

template <std::size_t D>
auto load_exact_hull(Loader& loader, const Request& request, std::vector<double>& points) {
  if (!request.needs_all_points()) return load_hull<D>(loader, {});
  for (PointBlock block; (block = loader.next()).size > 0;)
    points.insert(points.end(), block.coordinates.begin(), block.coordinates.end());
  if (request.viewer >= points.size() / D)
    throw Failure(Failure::input, fmt::format("QH6150 QGn names point {}, but there are only {}",
                                              *request.viewer, points.size() / D));
  if (request.unit_cube) scale_to_unit_cube(points, D);
  auto hull = hull_of_held<D>(request, points);
  if (!request.joggle || hull.dimension() == D) return hull;
  detail::joggle(points, D, *request.joggle);
  return hull_of_held<D>(request, points);
}

/// Throws `Failure` where Qhull finds no facets.
template <std::size_t D, class Hull>
auto shape_of(const Hull& hull, const Request& request) {
  const std::int64_t count = hull.input_size() - (request.viewer ? 1 : 0);
  if (count <= static_cast<std::int64_t>(D)) {
    throw Failure(
        Failure::input,
        fmt::format(
            "QH6214 there are only {} points, and Qhull needs {}; `taut hull` takes any number",
            count, D + 1));
  }
  const auto& vertices = hull.vertices();
  if (std::all_of(vertices.begin(), vertices.end(),
                  [&](auto& v) { return v.x == vertices[0].x; })) {
    throw Failure(
        Failure::input,
        "QH6013 all the points have the same x, which Qhull refuses; `taut hull` takes them");
  }
  auto shape = detail::as_qhull_gives(hull, request.merging);
  if (shape.dimension() < static_cast<int>(D) && request.joggle)
    shape = detail::as_qhull_gives(hull, {.is_exact = true, .added = request.merging.added});
  if (shape.dimension() < static_cast<int>(D)) {
    throw Failure(Failure::singular,
                  "QH6154 the input is flat, which Qhull refuses; pass QJ, or use `taut hull`");
  }
  return shape;
}

template <std::size_t D>
Polytope build_in(Loader& loader, const Request& request) {
  Polytope polytope;
  polytope.dimension = D;
  const auto shape = shape_of<D>(load_exact_hull<D>(loader, request, polytope.points), request);
  polytope.count = exact_hull(shape).input_size();
  for (const auto& vertex : shape.vertices()) polytope.vertices.push_back(lift(vertex));
  polytope.indices = shape.indices();
  count_and_measure(shape, request, polytope);
  const bool keeps_points = request.coplanar || request.interior;
  const auto needs_facets = [](const std::string& flag) {
    return flag != "FS" && flag != "Fx" && flag != "p";
  };
  if (keeps_points || request.viewer || std::ranges::any_of(request.outputs, needs_facets))
    add_facets(shape, request, polytope);
  if (keeps_points) keep_points<D>(exact_hull(shape), request, polytope);
  choose_facets(request, polytope);
  return polytope;
}

}  // namespace

Polytope build_polytope(const Request& request) {
  Loader loader({request.input}, {.format = "qhull", .skip_invalid = request.allow_short});
  return loader.is_spatial() ? build_in<3>(loader, request) : build_in<2>(loader, request);
}

}  // namespace taut::cli::qconvex
