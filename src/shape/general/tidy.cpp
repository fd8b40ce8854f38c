// Tidying in any dimension: drop the vertices that are near the hull of the rest, find the flat
// that those lie near, and merge the faces of their shadow on it.
#include "taut/tidy.hpp"

#include <algorithm>

#include "general/mesh/triangulate.hpp"
#include "hull/general/polytope.hpp"
#include "shape/general/drop_vertices.hpp"
#include "shape/general/merge_faces.hpp"
#include "shape/general/near_flat.hpp"
#include "shape/general/scaled.hpp"
#include "shape/general/tidy.hpp"
#include "shape/tidy/ruler.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;
using namespace detail::general;

namespace {

/// The normals are those of the shadow on `axes`, with zeros for the others. In the shadow the
/// vertices must have the faces of `hull`.
Facing face_up(const HullN& hull, const Rows<double>& vertices, const Scaled& scaled,
               const Ids& axes) {
  const std::size_t width = vertices.width();
  const Rows<double> shadow = select(vertices, first_ids(vertices.size()), axes);
  const Gauge gauge(shadow, scaled.factors(axes));
  const Triangulation& cut = triangulation(hull);
  std::vector<double> normals(hull.faces().size() * width);
  std::vector<double> sizes(hull.faces().size());
  // On other axes than the hull's own, all the simplices may face inward.
  const ExactPlane first = ExactPlane::through(shadow, cut.simplices[0]);
  double sign = first.side(shadow[first_missing(hull.faces()[0])]) == Sign::negative ? 1 : -1;
  for (std::size_t i = 0; i < cut.faces.size(); ++i) {
    if (i > 0 && cut.faces[i] == cut.faces[i - 1]) continue;
    checkpoint(cut.faces[i]);
    const SizedNormal normal = gauge.normal(cut.simplices[i]);
    for (std::size_t k = 0; k < axes.size(); ++k)
      normals[cut.faces[i] * width + axes[k]] = sign * normal.direction[k];
    sizes[cut.faces[i]] = std::ldexp(normal.length.fraction, normal.length.exponent);
    if (axes.size() == 1) sign = -sign;
  }
  return {{std::move(normals), width}, std::move(sizes)};
}

Rows<double> sums_at_corners(const HullN& hull, const Rows<double>& normals) {
  const std::size_t width = normals.width();
  std::vector<double> sums(hull.indices().size() * width);
  for (std::size_t face = 0; face < normals.size(); ++face) {
    for (const std::uint32_t corner : hull.faces()[face]) {
      for (std::size_t k = 0; k < width; ++k) sums[corner * width + k] += normals[face][k];
    }
  }
  return {std::move(sums), width};
}

Direction padded(Row row) {
  Direction direction{};
  std::ranges::copy(row, direction.begin());
  return direction;
}

Rows<double> all_turned_into(const std::vector<Direction>& basis, const Rows<double>& normals) {
  std::vector<double> entries;
  for (std::size_t i = 0; i < normals.size(); ++i) {
    const Direction normal = turned_into(basis, padded(normals[i]));
    entries.insert(entries.end(), normal.data(), normal.data() + normals.width());
  }
  return {std::move(entries), normals.width()};
}

/// `basis` is empty, or spans the flat that the normals are to lie in.
void lay_out(Merged merged, const HullN& shadow, const Facing& facing, std::vector<Direction> basis,
             const Scaled& scaled, TidyN& result) {
  const std::size_t width = result.hull.width();
  for (Direction& along : basis) along = scaled.true_direction(along);
  make_orthonormal(basis);
  std::vector<double> entries;
  entries.reserve(merged.seeds.size() * (width + 1));
  for (std::size_t face = 0; face < merged.seeds.size(); ++face) {
    checkpoint(face);
    Direction normal = padded(facing.normals[merged.seeds[face]]);
    const Direction outward =
        basis.empty() ? scaled.true_normal(normal) : turned_into(basis, scaled.true_normal(normal));
    add_plane(entries, Row(outward).first(width),
              result.vertices()[shadow.faces()[merged.seeds[face]][0]]);
    if (merged.depths[face] == 0) continue;
    for (double& part : normal) part *= merged.depths[face];
    result.error = std::max(result.error, scaled.true_length(normal));
  }
  result.faces = std::move(merged.faces).as_faces();
  result.planes = {std::move(entries), width + 1};
  result.triangulation = std::move(merged.triangulation);
}

/// Gives `result` its faces in the flat that it lies near, unless that hides a vertex.
bool lay_flat(const Rows<double>& points, const NearFlat& flat, const Scaled& scaled,
              TidyN& result) {
  const HullN& hull = result.hull;
  const HullN shadow = hull_of_rows(hull, first_ids(points.size()), flat.axes);
  if (shadow.indices() != hull.indices() || std::cmp_less(shadow.dimension(), flat.axes.size()))
    return false;
  Facing facing = face_up(shadow, hull.vertices(), scaled, flat.axes);
  facing.normals = all_turned_into(flat.basis, facing.normals);
  lay_out(merge_faces(shadow, points, facing, scaled.tolerance()), shadow, facing, flat.basis,
          scaled, result);
  if (std::cmp_less(flat.axes.size(), hull.dimension())) {
    result.error = std::max(result.error, scaled.true_length(flat.farthest));
  } else if (result.faces == hull.faces()) {
    result.planes = planes(hull);
  }
  return true;
}

TidyN tidy_polytope(const HullN& hull, std::optional<double> tolerance) {
  if (hull.dimension() < 1) return untidied(hull);
  const Scaled scaled(hull, tolerance);
  if (scaled.tolerance() <= 0) return untidied(hull);
  const Ids all_axes = first_ids(hull.width());
  Rows<double> points = scaled(hull);
  Facing facing = face_up(hull, hull.vertices(), scaled, axes_of(hull));
  const Kept kept = drop_vertices(points, triangulation(hull),
                                  sums_at_corners(hull, facing.normals), scaled.tolerance());
  const bool is_whole = kept.offsets.empty();
  TidyN result{is_whole ? hull : hull_of_rows(hull, kept.positions, all_axes), {}, {}, {}, 0};
  for (const Direction& offset : kept.offsets)
    result.error = std::max(result.error, scaled.true_length(offset));
  // A copy has yet to be triangulated.
  const HullN& exact = is_whole ? hull : result.hull;
  if (exact.dimension() > 0) {
    if (!is_whole) points = scaled(exact);
    const NearFlat flat = near_flat(points, scaled.tolerance(), exact.dimension());
    if (flat.axes.size() < hull.width() && lay_flat(points, flat, scaled, result)) return result;
  }
  if (std::cmp_less(exact.dimension(), hull.width())) {
    TidyN plain = untidied(exact);
    plain.error = result.error;
    return plain;
  }
  if (!is_whole) facing = face_up(exact, exact.vertices(), scaled, all_axes);
  lay_out(merge_faces(exact, points, facing, scaled.tolerance()), exact, facing, {}, scaled,
          result);
  return result;
}

}  // namespace

TidyN general::untidied(const HullN& hull) {
  return {hull, hull.faces(), planes(hull), triangulation(hull), 0};
}

int TidyN::dimension() const {
  return faces.empty() ? hull.dimension() : static_cast<int>(triangulation.simplices.width());
}

// Where the exact hull is a sliver, the flat is each of its two sides.
double TidyN::area() const {
  if (dimension() == hull.dimension()) return hull.area();
  return std::cmp_equal(dimension() + 1, hull.width()) ? hull.area() / 2 : 0;
}

double TidyN::volume() const { return dimension() == hull.dimension() ? hull.volume() : 0; }

Faces TidyN::neighbours() const { return neighbours_in(triangulation, faces.size()); }

TidyN tidy(const HullN& hull, double tolerance) {
  const FloatMode mode;
  return tidy_polytope(hull, checked_tolerance(tolerance));
}

TidyN tidy(const HullN& hull) {
  const FloatMode mode;
  return tidy_polytope(hull, std::nullopt);
}

}  // namespace taut
