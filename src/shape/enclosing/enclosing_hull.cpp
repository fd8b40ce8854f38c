// A shape is sought in a view where the hull is round, by its corners and by its sides. Each is
// then rounded, and swollen until it holds the hull exactly; the smaller wins.
#include "taut/enclosing_hull.hpp"

#include <algorithm>
#include <cfloat>

#include "base/checks/message.hpp"
#include "exact/predicates.hpp"
#include "shape/enclosing/round_view.hpp"
#include "system/float_mode.hpp"
#include "taut/proximity.hpp"

namespace taut {
namespace {

using namespace detail;

/// With more parts than this, the kind that the limits favour always wins.
constexpr std::size_t few_parts = 32;

template <class Point>
bool is_representable(const std::vector<Point>& points, Precision precision) {
  const auto is_float = [](double x) {
    return std::abs(x) <= FLT_MAX && static_cast<float>(x) == x;
  };
  return precision == Precision::doubles || std::ranges::all_of(points, [&](const Point& p) {
           return std::ranges::all_of(coordinates(p), is_float);
         });
}

template <std::size_t D>
HullOf<D> hull_of(const std::vector<Point<D>>& points, Precision precision) {
  // Twice, so that the indices count the vertices alone.
  const HullOf<D> first = convex_hull(points, {.threads = 1});
  return with_precision(convex_hull(first.vertices(), {.threads = 1}), precision);
}

template <std::size_t D>
bool holds(const HullOf<D>& outer, const HullOf<D>& inner) {
  const PointView<D> points(&inner.vertices()[0].x, inner.vertices().size());
  const std::vector<Location> places = locate(outer, points, 1);
  return std::ranges::find(places, Location::outside) == places.end();
}

/// The corners, rounded and moved outward until `shape_of` their hull holds `hull`. If that takes
/// more than doubling them, none.
template <std::size_t D, class ShapeOf>
auto swell(const Vectors<D>& corners, const RoundView<D>& view, const HullOf<D>& hull,
           const ShapeOf& shape_of) -> std::optional<decltype(shape_of(hull))> {
  for (double share = view.rounding(); share < 1; share *= 4) {
    std::vector<Point<D>> points;
    for (const Vector<D>& corner : corners) points.push_back(view.back(scaled(corner, 1 + share)));
    auto shape = shape_of(hull_of<D>(points, hull.precision()));
    if (holds<D>(shape.hull, hull)) return shape;
  }
  return std::nullopt;
}

void require_room(const EnclosureLimits& limits, int dimension) {
  const auto needed = static_cast<std::size_t>(dimension) + 1;
  const std::size_t least = std::min(limits.max_vertices, limits.max_faces);
  if (least >= needed) return;
  throw InvalidInput(message("to enclose this hull takes at least ", needed,
                             least == limits.max_vertices ? " vertices" : " faces", ", not ", least,
                             "; allow more"));
}

[[noreturn]] void refuse_too_small() {
  throw InvalidInput("the hull is too small against its rounding to enclose; allow more vertices");
}

Hull2 enclose_polygon(const Hull2& hull, std::size_t most) {
  const bool fits = hull.vertices().size() <= most;
  if (fits && is_representable(hull.vertices(), hull.precision())) return hull;
  require_room({most, most}, 2);
  const RoundView<2> view(hull);
  const auto as_it_is = [](Hull2 own) { return Tidy2{std::move(own), 0}; };
  most = std::min(most, view.body().vertices().size());
  std::optional<Tidy2> best;
  for (const Parts parts : {Parts::corners, Parts::sides}) {
    auto shape = swell<2>(search_enclosure<2>(view.body(), parts, most), view, hull, as_it_is);
    if (shape && (!best || shape->hull.area() < best->hull.area())) best = std::move(shape);
  }
  if (!best) refuse_too_small();
  return std::move(best->hull);
}

/// The enclosure of a flat hull in its own plane, if some coordinate is the same all over it.
std::optional<Hull3> enclose_level(const Hull3& hull, std::size_t max_vertices) {
  const std::vector<Point3>& vertices = hull.vertices();
  for (int axis = 0; axis < 3; ++axis) {
    const double level = coordinates(vertices[0])[axis];
    if (!std::ranges::all_of(vertices, [&](auto& p) { return coordinates(p)[axis] == level; }) ||
        !is_representable(std::vector{Point2{level, 0}}, hull.precision()))
      continue;
    std::vector<Point2> shadows;
    shadows.reserve(vertices.size());
    for (const Point3& vertex : vertices) shadows.push_back(project(vertex, axis));
    const Hull2 ring = enclose_polygon(hull_of<2>(shadows, hull.precision()), max_vertices);
    std::vector<Point3> corners;
    for (const auto& [u, v] : ring.vertices())
      corners.push_back(std::array<Point3, 3>{{{level, u, v}, {v, level, u}, {u, v, level}}}[axis]);
    return hull_of<3>(corners, hull.precision());
  }
  return std::nullopt;
}

bool is_within(const Tidy3& shape, const EnclosureLimits& limits) {
  return shape.vertices().size() <= limits.max_vertices && shape.faces.size() <= limits.max_faces;
}

Tidy3 enclose_solid(const Hull3& hull, const EnclosureLimits& limits) {
  require_room(limits, 3);
  const RoundView<3> view(hull);
  std::optional<Tidy3> best;
  const auto offer = [&](const Vectors<3>& corners, Parts parts) {
    auto shape = swell<3>(corners, view, hull, [&](const Hull3& own) {
      return parts == Parts::sides ? tidy(own) : tidy(own, 0);
    });
    if (shape && shape->dimension() == 3 && is_within(*shape, limits) &&
        (!best || shape->volume() < best->volume()))
      best = std::move(shape);
  };

  // It may be only rounding that takes the hull past the limits.
  if (const Tidy3 own = tidy(hull); own.dimension() == 3 && is_within(own, limits)) {
    Vectors<3> corners;
    for (const Point3& vertex : own.vertices()) corners.push_back(view.into(vertex));
    offer(corners, Parts::sides);
    if (best) return std::move(*best);
  }
  // By Euler's formula, n of one kind of part make at most 2n - 4 of the other.
  const std::size_t size = view.body().vertices().size();
  const std::size_t corners = std::min({limits.max_vertices, limits.max_faces / 2 + 2, size});
  const std::size_t sides = std::min({limits.max_faces, limits.max_vertices / 2 + 2, 2 * size - 4});
  if (sides <= few_parts || 3 * sides > 2 * corners)
    offer(search_enclosure<3>(view.body(), Parts::sides, sides), Parts::sides);
  if (corners <= few_parts || 3 * corners > 2 * sides || !best)
    offer(search_enclosure<3>(view.body(), Parts::corners, corners), Parts::corners);
  // Sides that meet in one tip make fewer corners: a pyramid has as many of each.
  const std::size_t in_pyramid = std::min({limits.max_vertices, limits.max_faces, size});
  if (in_pyramid > sides && in_pyramid <= 2 * few_parts)
    offer(search_enclosure<3>(view.body(), Parts::sides, in_pyramid), Parts::sides);
  if (!best) refuse_too_small();
  return std::move(*best);
}

Tidy3 enclose_polyhedron(const Hull3& hull, const EnclosureLimits& limits) {
  if (hull.vertices().size() <= limits.max_vertices && hull.faces().size() <= limits.max_faces &&
      is_representable(hull.vertices(), hull.precision()))
    return tidy(hull, 0);
  if (limits.max_faces > 0) {
    if (const auto level = enclose_level(hull, limits.max_vertices)) return tidy(*level, 0);
  }
  return enclose_solid(hull, limits);
}

/// Infinite sizes leave an infinite difference.
double excess(double outer, double inner) {
  return is_finite(inner) ? std::max(0.0, outer - inner) : inner;
}

}  // namespace

Enclosure2 enclosing_hull(const Hull2& hull, const EnclosureLimits& limits) {
  return in_float_mode([&] {
    Hull2 outer = enclose_polygon(hull, std::min(limits.max_vertices, limits.max_faces));
    const double added = outer == hull ? 0 : excess(outer.area(), hull.area());
    return Enclosure2{std::move(outer), added};
  });
}

Enclosure3 enclosing_hull(const Hull3& hull, const EnclosureLimits& limits) {
  return in_float_mode([&] {
    Tidy3 outer = enclose_polyhedron(hull, limits);
    const double added = outer.hull == hull ? 0 : excess(outer.volume(), hull.volume());
    return Enclosure3{std::move(outer), added};
  });
}

}  // namespace taut
