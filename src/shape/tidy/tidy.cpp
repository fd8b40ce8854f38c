// Tidying, from top to bottom: a thin hull is laid flat; any other loses the vertices that are near
// the hull of the rest, and then the faces of what is left are merged. The vertices always keep an
// exact hull, so nothing can turn inside out.
#include "taut/tidy.hpp"

#include <algorithm>
#include <bit>

#include "exact/numbers/real.hpp"
#include "hull/factory.hpp"
#include "hull/seams.hpp"
#include "hull/sizes.hpp"
#include "hull/tuned/path.hpp"
#include "shape/measures/lift_all.hpp"
#include "shape/tidy/dropping.hpp"
#include "shape/tidy/patches.hpp"
#include "shape/tidy/slab.hpp"
#include "shape/tidy/triangulate.hpp"
#include "system/float_mode.hpp"
#include "taut/proximity.hpp"
#include "taut/surface.hpp"

namespace taut {
namespace {

using namespace detail;

template <std::size_t D, class Hull>
Hull hull_of_survivors(const Hull& hull, const Survivors& survivors) {
  std::vector<Site<D>> sites;
  for (const std::uint32_t i : survivors.positions)
    sites.push_back({hull.vertices()[i], hull.indices()[i]});
  return HullFactory::make(hull_by_size(Source<D>(sites), Workers()), hull.input_size(),
                           hull.precision());
}

double longest(const std::vector<Vector<3>>& offsets, const Ruler& ruler) {
  double most = 0;
  for (const Vector<3>& offset : offsets) most = std::max(most, ruler.true_length(offset));
  return most;
}

/// `longest` for rough offsets. The longest are measured anew, but only so many: at the tip of a
/// cone each takes time for every face.
double longest_refined(const Hull3& hull, const Survivors& survivors, const Hull3& kept,
                       const Ruler& ruler) {
  std::vector<std::pair<double, std::size_t>> bounds;
  for (std::size_t v = 0; v < hull.vertices().size(); ++v) {
    if (!std::ranges::binary_search(survivors.positions, v))
      bounds.emplace_back(ruler.true_length(survivors.offsets[bounds.size()]), v);
  }
  interruptible_sort(bounds.begin(), bounds.end(), std::greater<>());
  // The error that `nearest` allows itself.
  const auto slack = static_cast<double>(4e-12 * largest_coordinates(hull.vertices()).length());
  double most = 0;
  for (std::size_t i = 0; i < bounds.size() && bounds[i].first > most; ++i) {
    checkpoint();
    const auto [bound, v] = bounds[i];
    if (i == 256 || bound <= slack) return bound;
    most =
        std::max(most, std::min(bound, nearest(kept, hull.vertices()[v]).signed_distance + slack));
  }
  return most;
}

Tidy2 tidy_polygon(const Hull2& hull, std::optional<double> tolerance) {
  if (hull.dimension() < 1) return {hull, 0};
  const std::vector<Point3> lifted = lift_all(hull.vertices());
  const Ruler ruler(lifted, tolerance, hull.precision());
  if (ruler.tolerance() <= 0) return {hull, 0};
  std::vector<Point2> points;
  for (const Vector<3>& p : ruler(lifted)) points.push_back({p[0], p[1]});
  Survivors survivors = drop_corners(points, ruler.tolerance());
  if (survivors.positions.size() == points.size()) return {hull, 0};
  survivors.offsets.push_back({});  // for a corner so slight that scaling it down has lost it
  return {hull_of_survivors<2>(hull, survivors), longest(survivors.offsets, ruler)};
}

Tidy3 unchanged(const Hull3& hull) {
  Tidy3 result{hull, hull.faces(), planes(hull), {}, 0};
  for (const Face face : hull.faces()) triangulate(face, hull.vertices(), result.triangles);
  return result;
}

/// Gives `result` the one face of a flat hull. `ring` has input indices, and turns left about
/// `normal`.
void add_flat_face(const std::vector<std::int64_t>& ring, Vector<3> normal, const Ruler& ruler,
                   Tidy3& result) {
  const std::vector<std::int64_t>& indices = result.indices();
  std::vector<std::uint32_t> corners;
  corners.reserve(ring.size());
  for (const std::int64_t index : ring)
    corners.push_back(
        static_cast<std::uint32_t>(std::ranges::lower_bound(indices, index) - indices.begin()));
  std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
  if (corners[1] > corners.back()) {
    std::reverse(corners.begin() + 1, corners.end());
    normal = scaled(normal, -1);
  }
  triangulate(corners, result.vertices(), result.triangles);
  result.planes = {ruler.true_plane(normal, result.vertices()[0])};
  const auto size = static_cast<std::uint32_t>(corners.size());
  result.faces = Faces(std::move(corners), {size});
}

/// A point is as far from the result as its shadow is from theirs, and up to a thickness aside.
Tidy3 lay_flat(const Hull3& hull, std::span<const Vector<3>> points, const Slab& slab,
               const Ruler& ruler) {
  const auto [u, v] = axes_across(slab.normal);
  std::vector<Point2> shadows;
  for (const Vector<3>& p : points)
    shadows.push_back({dot(u, minus(p, points[0])), dot(v, minus(p, points[0]))});
  const double share = slab.thickness / ruler.tolerance();
  Survivors survivors = drop_corners(shadows, ruler.tolerance() * std::sqrt(1 - share * share));
  if (hull.dimension() < 3 && survivors.positions.size() == points.size()) return unchanged(hull);

  Tidy3 result{hull_of_survivors<3>(hull, survivors), {}, {}, {}, 0};
  survivors.offsets.push_back({});
  for (const Vector<3>& offset : survivors.offsets) {
    const Vector<3> across = add(scaled(u, offset[0]), offset[1], v);
    for (const double aside : {-slab.thickness, slab.thickness})
      result.error = std::max(result.error, ruler.true_length(add(across, aside, slab.normal)));
  }
  std::vector<std::int64_t> ring;
  for (const std::uint32_t i : survivors.positions) ring.push_back(hull.indices()[i]);
  if (ring.size() > 2) add_flat_face(ring, slab.normal, ruler, result);
  return result;
}

/// A solid as the ruler sees it.
struct Measured {
  Measured(const Hull3& hull, std::vector<Vector<3>> own_points) : points(std::move(own_points)) {
    normals.reserve(hull.faces().size());
    for (const Face face : hull.faces()) {
      checkpoint(normals.size());
      const std::size_t third = face.size() / 3;
      normals.push_back(
          unit_normal(points[face[0]], points[face[third]], points[face[face.size() - third]]));
    }
  }

  std::vector<Vector<3>> points, normals;
};

/// Fills in the faces, planes and triangles: the patches, and the hull's faces that are in none.
void lay_out(const std::vector<Patch>& patches, const Measured& solid, const Ruler& ruler,
             Tidy3& result) {
  const Faces& faces = result.hull.faces();
  std::vector<char> is_merged(faces.size());
  for (const Patch& patch : patches) {
    for (const std::uint32_t f : patch.faces) is_merged[f] = 1;
  }
  std::vector<std::uint32_t> corners;
  std::vector<std::uint32_t> ends;
  corners.reserve(HullFactory::corners(faces).size());
  ends.reserve(faces.size());
  result.planes.clear();
  result.planes.reserve(faces.size());
  result.triangles.clear();
  result.triangles.reserve(2 * result.vertices().size());
  const auto put = [&](Face face, const Vector<3>& normal, std::uint32_t top) {
    checkpoint(ends.size());
    for (const std::uint32_t corner : face) corners.push_back(corner);
    ends.push_back(static_cast<std::uint32_t>(corners.size()));
    result.planes.push_back(ruler.true_plane(normal, result.vertices()[top]));
    triangulate(face, result.vertices(), result.triangles);
  };
  auto patch = patches.begin();
  for (std::size_t f = 0; f <= faces.size(); ++f) {
    const auto comes_first = [&](const std::vector<std::uint32_t>& own) {
      return f == faces.size() || std::pair(own[0], own[1]) < std::pair(faces[f][0], faces[f][1]);
    };
    for (; patch != patches.end() && comes_first(patch->corners); ++patch)
      put(patch->corners, patch->normal, patch->top);
    if (f < faces.size() && is_merged[f] == 0) put(faces[f], solid.normals[f], faces[f][0]);
  }
  result.faces = Faces(std::move(corners), std::move(ends));
}

/// Two faces that are not flat can share two corners and no edge, as at the rim of a lens, and then
/// both may be cut along the same line. Takes out the patches at such lines, if there are any.
bool drop_clashing(std::vector<Patch>& patches, const Tidy3& result) {
  if (patches.empty()) return false;
  std::vector<char> is_marked(result.vertices().size());
  for (const Patch& patch : patches) {
    for (const std::uint32_t corner : patch.corners) is_marked[corner] = 1;
  }
  std::vector<std::pair<std::uint32_t, std::uint32_t>> sides;
  for (const Corners& triangle : result.triangles) {
    for (std::size_t k = 0; k < 3; ++k) {
      const std::pair side(triangle[k], triangle[(k + 1) % 3]);
      if (side.first < side.second && is_marked[side.first] != 0 && is_marked[side.second] != 0)
        sides.push_back(side);
    }
  }
  interruptible_sort(sides.begin(), sides.end(), std::less<>());
  std::fill(is_marked.begin(), is_marked.end(), 0);
  for (std::size_t i = 1; i < sides.size(); ++i) {
    if (sides[i] == sides[i - 1]) is_marked[sides[i].first] = is_marked[sides[i].second] = 1;
  }
  return 0 < std::erase_if(patches, [&](const Patch& patch) {
           return 1 < std::count_if(patch.corners.begin(), patch.corners.end(),
                                    [&](std::uint32_t corner) { return is_marked[corner] != 0; });
         });
}

void merge_faces(const Measured& solid, const Ruler& ruler, Tidy3& result) {
  std::vector<Patch> patches =
      find_patches(result.hull.faces(), solid.points, solid.normals, ruler.tolerance());
  interruptible_sort(patches.begin(), patches.end(),
                     [](const Patch& a, const Patch& b) { return a.corners < b.corners; });
  do {
    lay_out(patches, solid, ruler, result);
  } while (drop_clashing(patches, result));
  for (const Patch& patch : patches)
    result.error = std::max(result.error, ruler.true_length(scaled(patch.normal, patch.depth)));
}

Tidy3 tidy_polyhedron(const Hull3& hull, std::optional<double> tolerance) {
  if (hull.dimension() < 1) return unchanged(hull);
  const Ruler ruler(hull.vertices(), tolerance, hull.precision());
  if (ruler.tolerance() <= 0) return unchanged(hull);
  std::vector<Vector<3>> points = ruler(hull.vertices());
  if (const std::optional<Slab> slab = thin_slab(hull, points, ruler.tolerance()))
    return lay_flat(hull, points, *slab, ruler);

  Measured solid(hull, std::move(points));
  Tidy3 result;
  if (const auto survivors = drop_vertices(hull, solid.points, solid.normals, ruler.tolerance())) {
    result.hull = hull_of_survivors<3>(hull, *survivors);
    result.error = survivors->is_rough ? longest_refined(hull, *survivors, result.hull, ruler)
                                       : longest(survivors->offsets, ruler);
    solid = Measured(result.hull, ruler(result.vertices()));
  } else {
    result.hull = hull;
  }
  merge_faces(solid, ruler, result);
  return result;
}

}  // namespace

double Tidy3::area() const {
  return dimension() == 2 ? detail::area(vertices(), faces) : hull.area();
}

double Tidy3::volume() const { return dimension() == 2 ? 0 : hull.volume(); }

Faces Tidy3::neighbours() const { return neighbours_of(faces); }

std::vector<std::array<std::uint32_t, 2>> Tidy3::edges() const {
  return edges_of(faces, dimension());
}

Tidy2 tidy(const Hull2& hull, double tolerance) {
  return in_float_mode([&] { return tidy_polygon(hull, checked_tolerance(tolerance)); });
}

Tidy3 tidy(const Hull3& hull, double tolerance) {
  return in_float_mode([&] { return tidy_polyhedron(hull, checked_tolerance(tolerance)); });
}

Tidy2 tidy(const Hull2& hull) {
  return in_float_mode([&] { return tidy_polygon(hull, std::nullopt); });
}

Tidy3 tidy(const Hull3& hull) {
  return in_float_mode([&] { return tidy_polyhedron(hull, std::nullopt); });
}

}  // namespace taut
