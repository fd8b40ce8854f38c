#include "shape/proximity/point_queries.hpp"

#include <cfloat>

#include "base/checks/arguments.hpp"
#include "exact/directions.hpp"
#include "search/witnesses.hpp"
#include "shape/proximity/index.hpp"
#include "system/float_mode.hpp"

namespace taut::detail {
namespace {

Location locate_on_flat(const Hull3& hull, const Point3& point) {
  const std::vector<Point3>& v = hull.vertices();
  if (level(v[0], v[1], v[2], point) != Level::on) return Location::outside;
  const int axis = viewing_axis(v[0], v[1], v[2]);
  const std::vector<Point2>& ring = HullFactory::index(hull).shadow.get([&] {
    std::vector<Point2> shadow;
    for (const std::uint32_t corner : hull.faces()[0]) shadow.push_back(project(v[corner], axis));
    if (side(shadow[0], shadow[1], shadow[2]) == Side::right)
      std::reverse(shadow.begin(), shadow.end());
    return shadow;
  });
  const bool is_outside = locate_in_ring(
                              ring.size(), [&](std::size_t i) { return ring[i]; },
                              project(point, axis)) == Location::outside;
  return is_outside ? Location::outside : Location::boundary;
}

template <class Hull, class Point>
Real3 nearest_with(const Hull& hull, const Point& point, double& signed_distance) {
  const Location location = locate_finite(hull, point);
  if (location == Location::boundary) return widen(point);
  Shell::Support support;
  if constexpr (std::is_same_v<Hull, Hull3>) {
    if (location == Location::outside)
      support = [&](const Point3& way) { return hull.extreme(way).point; };
  }
  const Shell& shell = HullFactory::index(hull).shell.get([&] { return Shell(hull); });
  const Real3 way = shell.way_from(lift(point), support);
  signed_distance = std::max(static_cast<double>(way.length()), DBL_TRUE_MIN) *
                    (location == Location::inside ? -1 : 1);
  return widen(point) + way;
}

/// The order of points along a direction, ties going to the lexicographically first; and an eye
/// infinitely far off across it. The tie-break tilts the direction d to d' = d - (e, e^2, e^3), and
/// the eye lies along d' x X, or along d' x Y for a triangle that the first sees edge-on.
struct Sweep {
  Point3 direction;

  bool operator()(const Site3& a, const Site3& b) const {
    const Sign gain = dot_sign(a.point, b.point, direction);
    return gain == Sign::zero ? precedes(a.point, b.point) : gain == Sign::positive;
  }

  Level operator()(const Point3& p, const Point3& q, const Point3& r) const {
    const auto& [x, y, z] = direction;
    for (const Point3& eye :
         {Point3{0, z, -y}, Point3{0, 0, 1}, Point3{0, -1, 0}, Point3{-z, 0, x}, Point3{1, 0, 0}}) {
      if (const Sign sign = normal_dot_sign(p, q, r, eye); sign != Sign::zero)
        return static_cast<Level>(sign);
    }
    return Level::on;
  }
};

}  // namespace

Location locate_finite(const Hull2& hull, const Point2& point) {
  return locate_in_ring(
      hull.vertices().size(), [&](std::size_t i) { return hull.vertices()[i]; }, point);
}

Location locate_finite(const Hull3& hull, const Point3& point) {
  const std::vector<Point3>& v = hull.vertices();
  if (hull.dimension() == 3) {
    const std::optional<Location> quick = solid_index_of(hull).try_locate(point);
    return quick ? *quick : hierarchy_of(hull).locate(point);
  }
  if (hull.dimension() == 2) return locate_on_flat(hull, point);
  if (v.empty() || !collinear(v[0], v.back(), point)) return Location::outside;
  const auto [first, last] = std::minmax(v[0], v.back(), lexicographic);
  return precedes(point, first) || precedes(last, point) ? Location::outside : Location::boundary;
}

Nearest<Point2> nearest_finite(const Hull2& hull, const Point2& point) {
  Nearest<Point2> found{};
  found.point = nearest_with(hull, point, found.signed_distance).flat();
  return found;
}

Nearest<Point3> nearest_finite(const Hull3& hull, const Point3& point) {
  Nearest<Point3> found{};
  found.point = nearest_with(hull, point, found.signed_distance).rounded();
  return found;
}

}  // namespace taut::detail

namespace taut {

using namespace detail;

Location Hull2::locate(Point2 q) const {
  return in_float_mode([&] {
    require_finite(q, "the query point");
    return locate_finite(*this, q);
  });
}

Location Hull3::locate(Point3 q) const {
  return in_float_mode([&] {
    require_finite(q, "the query point");
    return locate_finite(*this, q);
  });
}

Vertex3 Hull3::extreme(Point3 direction) const {
  return in_float_mode([&]() -> Vertex3 {
    require_direction(direction);
    require_vertices(*this, "extreme point");
    const Sweep sweep{direction};
    const Site3& site = hierarchy_of(*this).least(sweep, sweep);
    return {site.point, indices_[site.index]};
  });
}

Nearest<Point2> nearest(const Hull2& hull, Point2 point) {
  return in_float_mode([&] {
    require_finite(point, "the query point");
    require_vertices(hull, "nearest point");
    return nearest_finite(hull, point);
  });
}

Nearest<Point3> nearest(const Hull3& hull, Point3 point) {
  return in_float_mode([&] {
    require_finite(point, "the query point");
    require_vertices(hull, "nearest point");
    return nearest_finite(hull, point);
  });
}

}  // namespace taut
