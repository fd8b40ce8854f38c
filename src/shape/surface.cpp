#include "taut/surface.hpp"

#include "base/threads/checkpoint.hpp"
#include "exact/magnitudes.hpp"
#include "exact/numbers/real.hpp"
#include "hull/seams.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;

std::vector<Plane> planes(const Hull3& hull) {
  const FloatMode mode;
  const std::vector<Point3>& v = hull.vertices();
  std::vector<Plane> all;
  all.reserve(hull.faces().size());
  for (const Face face : hull.faces()) {
    checkpoint(all.size());
    const Real3 normal = widen(area_vector(v[face[0]], v[face[1]], v[face[2]]).direction);
    all.push_back({normal.rounded(), static_cast<double>(0 - dot(normal, widen(v[face[0]])))});
  }
  return all;
}

std::vector<Line> lines(const Hull2& hull) {
  const FloatMode mode;
  const std::vector<Point2>& v = hull.vertices();
  std::vector<Line> all;
  for (std::size_t i = 0; i < v.size() && v.size() > 1; ++i) {
    checkpoint(i);
    const Real3 along = (widen(v[(i + 1) % v.size()]) - widen(v[i])).unit();
    const Point2 normal = Real3{along.y, -along.x, 0}.flat();
    all.push_back({normal, static_cast<double>(0 - dot(widen(normal), widen(v[i])))});
  }
  return all;
}

Faces neighbours(const Hull3& hull) { return neighbours_of(hull.faces()); }

std::vector<std::array<std::uint32_t, 2>> edges(const Hull3& hull) {
  return edges_of(hull.faces(), hull.dimension());
}

}  // namespace taut
