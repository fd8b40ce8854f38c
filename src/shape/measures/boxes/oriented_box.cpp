// A bounding box in space: for each face, the smallest rectangle round the shadow along its normal.
#include "base/checks/arguments.hpp"
#include "base/threads/checkpoint.hpp"
#include "base/threads/workers.hpp"
#include "shape/measures/boxes/fit.hpp"
#include "system/float_mode.hpp"
#include "taut/measures.hpp"
#include "taut/surface.hpp"

namespace taut {
namespace {

using namespace detail;
using namespace detail::boxes;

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
    return box_round(hull, best_fit(hull, Model(hull.vertices()), threads).axes);
  });
}

}  // namespace taut
