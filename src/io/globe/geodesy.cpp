// Areas and lengths on WGS 84, by GeographicLib (Karney, "Algorithms for geodesics").
#include "io/globe/geodesy.hpp"

#include <GeographicLib/PolygonArea.hpp>

#include "base/threads/checkpoint.hpp"
#include "globe/path.hpp"
#include "io/globe/arcs.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;

namespace {

/// The geodesic between ends that are farther apart than this may go any way round the ellipsoid,
/// so such an edge is measured along its arc, in steps.
constexpr double longest_geodesic = 179 * radians_per_degree;
constexpr double geodesic_step = 0.05 * radians_per_degree;

}  // namespace

GlobeSizes detail::sizes_on_ellipsoid(const GlobeHull& hull) {
  const Cone& cone = GlobeFactory::cone(hull);
  const FloatMode mode;
  const GeographicLib::Geodesic& earth = GeographicLib::Geodesic::WGS84();
  const double whole = earth.EllipsoidArea();
  if (cone.arc_count() == 0) return {cone.shape == GlobeShape::whole_globe ? whole : 0, 0};

  const bool is_open = cone.shape == GlobeShape::arc || cone.shape == GlobeShape::half_circle;
  GeographicLib::PolygonArea path(earth, is_open);
  // It can miscount the crossings of the prime meridian at longitude 360.
  const auto add_point = [&](const Point2& p) { path.AddPoint(p.y, std::remainder(p.x, 360)); };
  for (std::size_t k = 0; k < cone.arc_count(); ++k) {
    checkpoint(k);
    const auto& [from, site] = cone.spots[k];
    const Direction& to = cone.after(k).direction;
    // The other shapes' arcs end at whichever points happen to span them.
    if (cone.shape <= GlobeShape::polygon &&
        dot(coordinates(from.rounded()), coordinates(to.rounded())) > std::cos(longest_geodesic)) {
      add_point(site.point);
      continue;
    }
    GreatArc(from, to).follow(geodesic_step, [&](const Vector<3>& v) { add_point(degrees_of(v)); });
  }
  if (is_open) add_point(cone.spots.back().site.point);

  GlobeSizes sizes;
  path.Compute(false, true, sizes.perimeter, sizes.area);
  if (cone.dimension() < 2) return {0, (is_open ? 2 : 1) * sizes.perimeter};
  // Geodesics can turn a sliver over, or take in a little over half of the ellipsoid.
  sizes.area = cone.shape == GlobeShape::hemisphere ? whole / 2
               : sizes.area < -whole / 4            ? whole + sizes.area
                                                    : std::abs(sizes.area);
  return sizes;
}

double GlobeHull::area() const { return sizes_on_ellipsoid(*this).area; }

double GlobeHull::perimeter() const { return sizes_on_ellipsoid(*this).perimeter; }

}  // namespace taut
