#include "taut/surface.hpp"

#include "base/threads/checkpoint.hpp"
#include "exact/magnitudes.hpp"
#include "exact/numbers/real.hpp"
#include "hull/factory.hpp"
#include "shape/proximity/solid_index.hpp"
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

Faces neighbours(const Hull3& hull) {
  const Faces& faces = hull.faces();
  if (hull.dimension() < 3) {
    return HullFactory::relabel(faces,
                                std::vector<std::uint32_t>(faces.empty() ? 0 : faces[0].size()));
  }
  const Mesh mesh = mesh_of(hull);
  std::vector<std::uint32_t> face_of;
  for (std::uint32_t f = 0; f < faces.size(); ++f)
    face_of.insert(face_of.end(), faces[f].size() - 2, f);
  // Round a fan, the sides that lead to another face come in the order of the face's edges.
  std::vector<std::uint32_t> across;
  for (std::uint32_t t = 0; t < mesh.slots_used; ++t) {
    for (const HalfEdge twin : mesh.triangles[t].twins) {
      if (face_of[triangle_of(twin)] != face_of[t]) across.push_back(face_of[triangle_of(twin)]);
    }
  }
  return HullFactory::relabel(faces, std::move(across));
}

std::vector<std::array<std::uint32_t, 2>> edges(const Hull3& hull) {
  if (hull.dimension() == 1) return {{0, 1}};
  std::vector<std::array<std::uint32_t, 2>> all;
  for (const Face face : hull.faces()) {
    std::uint32_t from = face.back();
    for (const std::uint32_t to : face) {
      if (from < to || hull.dimension() == 2)
        all.push_back({std::min(from, to), std::max(from, to)});
      from = to;
    }
  }
  interruptible_sort(all.begin(), all.end(), std::less<>());
  return all;
}

}  // namespace taut
