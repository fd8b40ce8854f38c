// Each measure is a sum over the simplices, of parts that are not negative.
#include "taut/measures.hpp"

#include <algorithm>
#include <climits>

#include "base/checks/arguments.hpp"
#include "general/mesh/triangulate.hpp"
#include "general/queries/gauge.hpp"
#include "hull/general/polytope.hpp"
#include "shape/proximity/index.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;
using namespace detail::general;

namespace {

double factorial(std::size_t n) {
  double product = 1;
  for (std::size_t k = 2; k <= n; ++k) product *= static_cast<double>(k);
  return product;
}

bool is_solid(const HullN& hull) { return std::cmp_equal(hull.dimension(), hull.width()); }

/// In the shadow of a hull that is more than a point.
std::vector<Wide> cones_of(const HullN& hull) {
  return Gauge(shadow_of(hull)).cones(hull.simplices());
}

/// Of a hull that lies in one plane: its shadow's volume, over the cosine between the two.
double flat_area(const HullN& hull) {
  if (hull.dimension() == 0) return 1;
  const Flat flat = Flat::of(hull.vertices(), first_ids(hull.indices().size()));
  const ExactPlane& plane = flat.planes[0];
  const std::uint32_t axis = first_missing(flat.axes);
  const Wide length = normal_from(plane).length.normalised();
  const Wide part = plane.normal[axis].rounded().normalised();
  const int exponent = length.exponent - std::reduce(plane.units.begin(), plane.units.end(),
                                                     part.exponent - plane.units[axis]);
  WideSum sum;
  for (const Wide& cone : cones_of(hull))
    sum.add({cone.fraction * std::abs(length.fraction / part.fraction), cone.exponent + exponent});
  return sum.over(factorial(hull.width() - 1));
}

}  // namespace

const Triangulation& triangulation(const HullN& hull) {
  return HullFactory::index(hull).triangulation.get([&]() -> Triangulation {
    if (hull.dimension() < 1) return {};
    const FloatMode mode;
    return triangulate(hull.faces(), shadow_of(hull),
                       FacetLimit::beyond(hull.faces().size(), hull.dimension()));
  });
}

const Rows<std::uint32_t>& HullN::simplices() const { return triangulation(*this).simplices; }

Faces neighbours(const HullN& hull) {
  return neighbours_in(triangulation(hull), hull.faces().size());
}

Rows<double> planes(const HullN& hull) {
  const FloatMode mode;
  const std::size_t width = hull.width();
  if (hull.faces().empty()) return {{}, width + 1};
  const Points vertices = hull.vertices();
  const Triangulation& cut = triangulation(hull);
  const Gauge gauge(vertices);
  std::optional<Flat> flat;
  if (!is_solid(hull) || width == 1) flat = Flat::of(vertices, first_ids(vertices.size()));
  std::vector<double> entries;
  entries.reserve(hull.faces().size() * (width + 1));
  for (std::size_t i = 0; i < cut.faces.size(); ++i) {
    if (i > 0 && cut.faces[i] == cut.faces[i - 1]) continue;
    flat ? checkpoint() : checkpoint(cut.faces[i]);
    const IdSpan corners = cut.simplices[i];
    const Face face = hull.faces()[cut.faces[i]];
    const Direction normal = flat ? normal_in_flat(vertices, *flat, corners, first_missing(face))
                                  : gauge.normal(corners).direction;
    add_plane(entries, Row(normal).first(width), vertices[face[0]]);
  }
  return {std::move(entries), width + 1};
}

double HullN::area() const {
  return in_float_mode([&] {
    if (!is_solid(*this))
      return dimension_ >= 0 && std::cmp_equal(dimension_ + 1, width()) ? flat_area(*this) : 0.0;
    const Gauge gauge(vertices_);
    const Rows<std::uint32_t>& all = simplices();
    WideSum sum;
    for (std::size_t i = 0; i < all.size(); ++i) {
      checkpoint(i);
      sum.add(gauge.normal(all[i]).length);
    }
    return sum.over(factorial(width() - 1));
  });
}

double HullN::volume() const {
  return in_float_mode([&] {
    if (!is_solid(*this)) return 0.0;
    WideSum sum;
    for (const Wide& cone : cones_of(*this)) sum.add(cone);
    return sum.over(factorial(width()));
  });
}

std::vector<double> centroid(const HullN& hull) {
  require_vertices(hull, "centroid");
  const FloatMode mode;
  const Points vertices = hull.vertices();
  std::vector<double> centre(vertices[0].begin(), vertices[0].end());
  if (hull.dimension() == 0) return centre;
  const std::vector<Wide> cones = cones_of(hull);
  int top = INT_MIN;
  for (const Wide& cone : cones)
    top = cone.fraction == 0 ? top : std::max(top, cone.normalised().exponent);
  // Each cone's weight is shared among its corners.
  std::vector<Real> weights(vertices.size());
  for (std::size_t i = 0; i < cones.size(); ++i) {
    const Real weight = to_real({cones[i].fraction, cones[i].exponent - top});
    for (const std::uint32_t corner : hull.simplices()[i]) weights[corner] += weight;
    weights[0] += weight;
  }
  const Real total = std::accumulate(weights.begin(), weights.end(), Real{0});
  for (std::size_t k = 0; k < centre.size(); ++k) {
    Real sum = 0;
    for (std::size_t v = 1; v < vertices.size(); ++v)
      sum += weights[v] * (Real{vertices[v][k]} - centre[k]);
    centre[k] = static_cast<double>(sum / total + centre[k]) + 0.0;
  }
  return centre;
}

}  // namespace taut
