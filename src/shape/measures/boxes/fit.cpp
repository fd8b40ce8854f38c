#include "shape/measures/boxes/fit.hpp"

#include <algorithm>

#include "base/site.hpp"
#include "taut/convex_hull.hpp"

namespace taut::detail::boxes {

Model::Model(const std::vector<Point3>& vertices) : origin(widen(vertices[0])) {
  for (const Point3& vertex : vertices) scale = std::max(scale, (widen(vertex) - origin).length());
  if (scale == 0) scale = 1;
  if (binade_of(scale) != scale) scale = 2 * binade_of(scale);
  for (const Point3& vertex : vertices)
    points.push_back(coordinates(((1 / scale) * (widen(vertex) - origin)).rounded()));
}

Fit fit_along(const Real3& normal, const Model& model, std::vector<Point2>& shadows) {
  const Real3 u = cross(normal, abs(normal.x) < 0.6 ? Real3{1, 0, 0} : Real3{0, 1, 0}).unit();
  const Real3 v = cross(normal, u);
  const Matrix<3> view{coordinates(u.rounded()), coordinates(v.rounded()),
                       coordinates(normal.rounded())};
  double low = 0;
  double high = 0;
  shadows.resize(model.points.size());
  for (std::size_t i = 0; i < shadows.size(); ++i) {
    const auto [x, y, z] = multiply(view, model.points[i]);
    shadows[i] = {x, y};
    low = std::min(low, z);
    high = std::max(high, z);
  }
  const Rectangle base = min_area_rectangle(convex_hull(shadows, {.threads = 1}));
  // The longer side gives the direction more accurately.
  const Real3 side =
      widen(base.corners[base.sides[0] >= base.sides[1] ? 1 : 3]) - widen(base.corners[0]);
  const Real3 first = side.length() == 0 ? u : (side.x * u + side.y * v).unit();
  return {Real{base.area} * (high - low), base.area, {first, cross(normal, first), normal}};
}

OrientedBox box_round(const Hull3& hull, const std::array<Real3, 3>& axes) {
  const Real3 origin = widen(hull.vertices()[0]);
  OrientedBox box{};
  Real3 centre = origin;
  Real volume = 1;
  for (std::size_t k = 0; k < 3; ++k) {
    Real low = 0;
    Real high = 0;
    // Along an axis in which the hull has no extent, rounding must not give it one.
    const bool has_extent = hull.dimension() == 3 || (hull.dimension() == 2 ? k < 2 : k == 2);
    for (const Point3& vertex : hull.vertices()) {
      const Real height = has_extent ? dot(axes[k], widen(vertex) - origin) : 0;
      low = std::min(low, height);
      high = std::max(high, height);
    }
    centre = centre + ((low + high) / 2) * axes[k];
    volume *= high - low;
    box.axes[k] = axes[k].rounded();
    box.sides[k] = static_cast<double>(high - low);
  }
  box.centre = centre.rounded();
  box.volume = static_cast<double>(volume);
  return box;
}

}  // namespace taut::detail::boxes
