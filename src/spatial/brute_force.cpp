// The definition: three points span a face if no point is above their plane. O(n^4).
//
// A face's corners come from the same rule one dimension down, applied to the points on its plane.
#include <utility>

#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/mesh/face_soup.hpp"

namespace taut::detail {

Mesh brute_force(const Source<3>& source, const Simplex& /*simplex*/, const Workers& workers) {
  const Sites<3> sites = source.distinct_sites();
  FaceSoup soup;
  const auto try_plane = [&](std::size_t i, std::size_t j, std::size_t k) {
    const Point3 a = sites[i].point;
    const Point3 b = sites[j].point;
    const Point3 c = sites[k].point;
    const int axis = viewing_axis(a, b, c);
    if (axis < 0) return;
    std::vector<Site2> shadows;
    Level others = Level::on;
    for (std::size_t p = 0; p < sites.size(); ++p) {
      const Level where = level(a, b, c, sites[p].point);
      if (where != Level::on) {
        if (std::exchange(others, where) == static_cast<Level>(-static_cast<int>(where))) return;
        continue;
      }
      // Each plane is taken once: from its first two points, and the first that is off their line.
      if (p < k && p != i && p != j && (p < j || !collinear(a, b, sites[p].point))) return;
      shadows.push_back({project(sites[p].point, axis), static_cast<std::int64_t>(p)});
    }
    std::vector<Site3> face;
    for (const std::int64_t p : brute_force(Source<2>(shadows), workers).indices)
      face.push_back(sites[p]);
    const bool looks_up = side(project(a, axis), project(b, axis), project(c, axis)) == Side::left;
    if (looks_up != (others == Level::below)) std::reverse(face.begin(), face.end());
    soup.add(face);
  };
  for (std::size_t i = 0; i < sites.size(); ++i) {
    for (std::size_t j = i + 1; j < sites.size(); ++j) {
      checkpoint();
      for (std::size_t k = j + 1; k < sites.size(); ++k) try_plane(i, j, k);
    }
  }
  return soup.to_mesh();
}

}  // namespace taut::detail
