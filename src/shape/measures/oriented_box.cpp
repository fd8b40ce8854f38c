// A bounding box in space: for each face, the smallest rectangle round the shadow along its normal.
#include "base/checks/arguments.hpp"
#include "base/threads/checkpoint.hpp"
#include "base/threads/workers.hpp"
#include "cull/linear.hpp"
#include "exact/numbers/real.hpp"
#include "system/float_mode.hpp"
#include "taut/convex_hull.hpp"
#include "taut/measures.hpp"
#include "taut/surface.hpp"

namespace taut {
namespace {

using namespace detail;

/// The vertices about the first, scaled to about unit size, so that doubles will do.
struct Model {
  explicit Model(const std::vector<Point3>& vertices) : origin(widen(vertices[0])) {
    for (const Point3& vertex : vertices)
      scale = std::max(scale, (widen(vertex) - origin).length());
    if (scale == 0) scale = 1;
    if (binade_of(scale) != scale) scale = 2 * binade_of(scale);
    for (const Point3& vertex : vertices)
      points.push_back(coordinates(((1 / scale) * (widen(vertex) - origin)).rounded()));
  }

  Real3 origin;
  Real scale = 0;
  std::vector<Vector<3>> points;
};

struct Fit {
  Real volume = HUGE_VAL, area = 0;
  std::array<Real3, 3> axes;

  /// A flat hull's boxes have no volume to choose by.
  bool operator<(const Fit& other) const {
    return std::pair(volume, area) < std::pair(other.volume, other.area);
  }
};

/// The smallest box that has `normal` for an axis: the smallest rectangle round the shadow.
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

Fit best_fit(const Hull3& hull, const Model& model, unsigned threads) {
  std::vector<Point2> scratch;
  if (hull.dimension() < 2) {
    const Real3 along = widen(hull.vertices().back()) - model.origin;
    return fit_along(hull.dimension() == 0 ? Real3{0, 0, 1} : along.unit(), model, scratch);
  }
  const std::vector<Plane> faces = planes(hull);
  std::vector<Fit> fits(std::min<std::size_t>(faces.size(), 64));
  Workers(threads, faces.size() * model.points.size()).run(fits.size(), [&](std::size_t task) {
    std::vector<Point2> shadows;
    const Range range = piece(faces.size(), fits.size(), task);
    for (std::size_t f = range.begin; f < range.end; ++f) {
      checkpoint();
      fits[task] = std::min(fits[task], fit_along(widen(faces[f].normal).unit(), model, shadows));
    }
  });
  return *std::min_element(fits.begin(), fits.end());
}

}  // namespace

OrientedBox oriented_box(const Hull3& hull, unsigned threads) {
  return in_float_mode([&] {
    require_vertices(hull, "bounding box");
    const Model model(hull.vertices());
    const Fit fit = best_fit(hull, model, threads);
    OrientedBox box{};
    Real3 centre = model.origin;
    Real volume = 1;
    for (std::size_t k = 0; k < 3; ++k) {
      Real low = 0;
      Real high = 0;
      // Along an axis in which the hull has no extent, rounding must not give it one.
      const bool has_extent = hull.dimension() == 3 || (hull.dimension() == 2 ? k < 2 : k == 2);
      for (const Point3& vertex : hull.vertices()) {
        const Real height = has_extent ? dot(fit.axes[k], widen(vertex) - model.origin) : 0;
        low = std::min(low, height);
        high = std::max(high, height);
      }
      centre = centre + ((low + high) / 2) * fit.axes[k];
      volume *= high - low;
      box.axes[k] = fit.axes[k].rounded();
      box.sides[k] = static_cast<double>(high - low);
    }
    box.centre = centre.rounded();
    box.volume = static_cast<double>(volume);
    return box;
  });
}

}  // namespace taut
