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

void add_facets(const Hull3& hull, const Request& request, Polytope& polytope) {
  const std::vector<Plane> all = planes(hull);
  for (std::size_t f = 0; f < all.size(); ++f) {
    const Face face = hull.faces()[f];
    if (!request.triangulate)
      polytope.facets.push_back(
          {{face.rbegin(), face.rend()}, {}, all[f].normal, all[f].offset, {}});
    for (std::size_t i = 2; request.triangulate && i < face.size(); ++i) {
      polytope.facets.push_back(
          {{face[i], face[i - 1], face[0]}, {}, all[f].normal, all[f].offset, {}});
    }
  }
  if (!request.wants("Fn")) return;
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
  polytope.facet_count = polytope.ridges = hull.vertices().size();
  polytope.area = hull.perimeter();
  polytope.volume = hull.area();
}

void count_and_measure(const Hull3& hull, const Request& request, Polytope& polytope) {
  const auto& faces = hull.faces();
  const std::size_t polygons =
      std::count_if(faces.begin(), faces.end(), [](Face face) { return face.size() > 3; });
  (request.triangulate ? polytope.triangulated : polytope.polygons) = polygons;
  polytope.facet_count = request.triangulate ? 2 * hull.vertices().size() - 4 : faces.size();
  polytope.ridges = polytope.facet_count + hull.vertices().size() - 2;
  polytope.area = hull.area();
  polytope.volume = hull.volume();
}

/// Qc and Qi: each such point goes with the facet whose plane is nearest.
template <std::size_t D, class Hull>
void keep_points(const Hull& hull, const Request& request, Polytope& polytope) {
  std::vector<Location> locations = locate(hull, view_of<D>(polytope.points));
  for (const std::int64_t index : hull.indices()) locations[index] = Location::outside;
  for (std::size_t i = 0; i < locations.size(); ++i) {
    if (!(locations[i] == Location::inside
              ? request.interior
              : locations[i] == Location::boundary && request.coplanar))
      continue;
    const double* p = &polytope.points[D * i];
    const auto height = [&](const Facet& f) {
      return f.normal.x * p[0] + f.normal.y * p[1] + f.normal.z * p[D - 1] + f.offset;
    };
    std::max_element(polytope.facets.begin(), polytope.facets.end(), [&](auto& a, auto& b) {
      return height(a) < height(b);
    })->kept.push_back(static_cast<std::int64_t>(i));
  }
}

template <std::size_t D>
Polytope build_in(Loader& loader, const Request& request) {
  Polytope polytope;
  polytope.dimension = D;
  for (PointBlock block; request.needs_all_points() && (block = loader.next()).size > 0;) {
    polytope.points.insert(polytope.points.end(), block.coordinates.begin(),
                           block.coordinates.end());
  }
  if (request.unit_cube) scale_to_unit_cube(polytope.points, D);
  const auto hull = request.needs_all_points() ? convex_hull(view_of<D>(polytope.points))
                                               : load_hull<D>(loader, {});
  polytope.count = hull.input_size();
  if (polytope.count <= static_cast<std::int64_t>(D)) {
    throw Failure(
        Failure::input,
        fmt::format(
            "QH6214 there are only {} points, and Qhull needs {}; `taut hull` takes any number",
            polytope.count, D + 1));
  }
  const auto& vertices = hull.vertices();
  if (std::all_of(vertices.begin(), vertices.end(),
                  [&](auto& v) { return v.x == vertices[0].x; })) {
    throw Failure(
        Failure::input,
        "QH6013 all the points have the same x, which Qhull refuses; `taut hull` takes them");
  }
  if (hull.dimension() < static_cast<int>(D)) {
    throw Failure(Failure::singular,
                  "QH6154 the input is flat, which Qhull refuses; `taut hull` takes it");
  }
  for (const auto& vertex : vertices) polytope.vertices.push_back(lift(vertex));
  polytope.indices = hull.indices();
  count_and_measure(hull, request, polytope);
  const bool keeps_points = request.coplanar || request.interior;
  const auto needs_facets = [](const std::string& flag) {
    return flag != "FS" && flag != "Fx" && flag != "p";
  };
  if (keeps_points || std::any_of(request.outputs.begin(), request.outputs.end(), needs_facets))
    add_facets(hull, request, polytope);
  if (keeps_points) keep_points<D>(hull, request, polytope);
  return polytope;
}

}  // namespace

Polytope build_polytope(const Request& request) {
  Loader loader({request.input}, {.format = "qhull", .skip_invalid = request.allow_short});
  return loader.is_spatial() ? build_in<3>(loader, request) : build_in<2>(loader, request);
}

}  // namespace taut::cli::qconvex
