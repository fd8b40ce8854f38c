#include "qhull/polytope.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include "loading.hpp"
#include "progress.hpp"
#include "qhull/facets.hpp"
#include "taut/taut.hpp"

namespace taut::cli::qhull {
namespace {

/// In place of a dimension of 2 or 3.
constexpr std::size_t any = 0;

template <std::size_t D>
auto view_in(std::span<const double> coordinates, std::size_t width) {
  if constexpr (D == any) {
    return view_of(coordinates, width);
  } else {
    return view_of<D>(coordinates);
  }
}

/// Of its vertices, row by row.
template <class Hull>
std::vector<double> coordinates_of(const Hull& hull) {
  std::vector<double> rows;
  for (const auto& vertex : hull.vertices()) {
    rows.insert(rows.end(), {vertex.x, vertex.y});
    if constexpr (std::is_same_v<Hull, Hull3>) rows.push_back(vertex.z);
  }
  return rows;
}

const std::vector<double>& coordinates_of(const HullN& hull) { return hull.vertices().entries(); }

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

const Hull2& exact_hull(const Hull2& hull) { return hull; }
const Hull3& exact_hull(const Tidy3& hull) { return hull.hull; }
const HullN& exact_hull(const TidyN& hull) { return hull.hull; }

double height_over(const Facet& facet, const Polytope& polytope, std::size_t index) {
  const std::span<const double> p = polytope.point(index);
  return std::inner_product(p.begin(), p.end(), polytope.normal(facet).begin(), 0.0) +
         polytope.offset(facet);
}

/// Qc and Qi: each such point goes with the facet whose plane is nearest.
template <std::size_t D, class Hull>
void keep_points(const Hull& hull, const Request& request, Polytope& polytope) {
  const bool is_exact = request.merging.distance == 0 && (D == 2 || request.merging.is_exact);
  const double error = D == 2 ? request.merging.distance : polytope.error;
  const std::vector<detail::Keep> kinds =
      detail::kept_points(hull, view_in<D>(polytope.points, polytope.dimension),
                          is_exact ? std::nullopt : std::optional(error));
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
    polytope.polygons =
        std::ranges::count_if(good, [&](auto& f) { return !polytope.is_simplex(f); });
  polytope.facets = std::move(good);
}

template <std::size_t D>
auto load_streamed(Loader& loader) {
  if constexpr (D == any) {
    return load_hull_as<HullN>(loader, loader.width(), {});
  } else {
    return load_hull<D>(loader, {});
  }
}

/// Of the points that are held, but for the viewer.
template <std::size_t D>
auto hull_of_held(const Request& request, const Polytope& polytope) {
  const Progress progress("facets");
  const std::size_t width = polytope.dimension;
  if (!request.viewer) return convex_hull(view_in<D>(polytope.points, width));
  const auto row = static_cast<std::int64_t>(*request.viewer);
  std::vector<double> others = polytope.points;
  others.erase(others.begin() + row * width, others.begin() + (row + 1) * width);
  const auto hull = convex_hull(view_in<D>(others, width));
  std::vector<std::int64_t> indices = hull.indices();
  for (std::int64_t& index : indices) index += index >= row ? 1 : 0;
  if constexpr (D == any) {
    return restore_hull(view_of(coordinates_of(hull), width), indices, hull.input_size() + 1);
  } else {
    return restore_hull(hull.vertices(), indices, hull.input_size() + 1);
  }
}

template <std::size_t D>
auto load_exact_hull(Loader& loader, const Request& request, Polytope& polytope) {
  if (!request.needs_all_points()) return load_streamed<D>(loader);
  std::vector<double>& points = polytope.points;
  const std::size_t width = polytope.dimension;
  points = load_all(loader).coordinates;
  if (request.viewer >= points.size() / width)
    throw Failure(Failure::input, fmt::format("QH6150 QGn names point {}, but there are only {}",
                                              *request.viewer, points.size() / width));
  if (request.unit_cube) scale_to_unit_cube(points, width);
  auto hull = hull_of_held<D>(request, polytope);
  if (!request.joggle || std::cmp_equal(hull.dimension(), width)) return hull;
  detail::joggle(points, width, *request.joggle);
  return hull_of_held<D>(request, polytope);
}

/// Throws `Failure` where Qhull finds no facets.
template <class Hull>
auto shape_of(const Hull& hull, std::size_t width, const Request& request) {
  const std::int64_t count = hull.input_size() - (request.viewer ? 1 : 0);
  if (std::cmp_less_equal(count, width)) {
    throw Failure(
        Failure::input,
        fmt::format(
            "QH6214 there are only {} points, and Qhull needs {}; `taut hull` takes any number",
            count, width + 1));
  }
  const std::vector<double>& vertices = coordinates_of(hull);
  std::size_t same = 0;
  while (same < vertices.size() && vertices[same] == vertices[0]) same += width;
  if (same == vertices.size()) {
    throw Failure(
        Failure::input,
        "QH6013 all the points have the same x, which Qhull refuses; `taut hull` takes them");
  }
  auto shape = detail::as_qhull_gives(hull, request.merging);
  if (std::cmp_less(shape.dimension(), width) && request.joggle)
    shape = detail::as_qhull_gives(hull, {.is_exact = true, .added = request.merging.added});
  if (std::cmp_less(shape.dimension(), width)) {
    throw Failure(Failure::singular,
                  "QH6154 the input is flat, which Qhull refuses; pass QJ, or use `taut hull`");
  }
  return shape;
}

template <std::size_t D>
Polytope build_in(Loader& loader, const Request& request) {
  Polytope polytope;
  polytope.dimension = loader.width();
  const auto shape =
      shape_of(load_exact_hull<D>(loader, request, polytope), loader.width(), request);
  polytope.count = exact_hull(shape).input_size();
  polytope.vertices = coordinates_of(exact_hull(shape));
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
  if (!loader.is_wide())
    return loader.is_spatial() ? build_in<3>(loader, request) : build_in<2>(loader, request);
  if (loader.width() == 1) {
    throw Failure(
        Failure::input,
        "QH6220 the points have one dimension, which Qhull refuses; `taut hull` takes them");
  }
  if (loader.width() > max_width) {
    throw Failure(Failure::input,
                  fmt::format("the points have {} dimensions, and facets are built for up to {}; "
                              "`taut hull --vertices-only` takes more",
                              loader.width(), max_width));
  }
  try {
    return build_in<any>(loader, request);
  } catch (const TooManyFacets&) {
    throw Failure(Failure::memory,
                  "the hull needs more facets than an eighth of this machine's memory holds; `taut "
                  "hull --vertices-only` finds its vertices alone");
  }
}

}  // namespace taut::cli::qhull
