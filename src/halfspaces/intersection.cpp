#include "taut/intersection.hpp"

#include <limits>

#include "base/checks/arguments.hpp"
#include "halfspaces/hulls.hpp"
#include "halfspaces/solve.hpp"
#include "system/float_mode.hpp"

namespace taut {

using namespace detail;
using general::Points;

namespace {

void require_rows(Points rows, std::size_t width) {
  if (width < 2 || width > max_width + 1) {
    throw InvalidInput(message("these rows have ", width,
                               " entries each; give each a normal of 1 to ", max_width,
                               " coordinates, and then an offset"));
  }
  if (rows.size() > none / 2)
    throw InvalidInput(message("there are ", rows.size(), " rows, and the most is ", none / 2));
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (!is_finite(rows[i])) refuse_not_finite(as_text(rows[i]), message("the row at index ", i));
  }
}

template <class Hull>
Hull shared_by(const Hull& a, const Hull& b, unsigned threads) {
  using namespace halfspaces;
  const FloatMode mode;
  const std::size_t width = points_of(a).width();
  if (a.dimension() < 0 || b.dimension() < 0 || are_plainly_apart(points_of(a), points_of(b)))
    return hull_of<Hull>(Points({}, width), threads);
  std::vector<Integers> rows = rows_of(a);
  std::ranges::move(rows_of(b), std::back_inserter(rows));
  return hull_of<Hull>(vertices_of(System(std::move(rows), width + 1), threads), threads);
}

}  // namespace

HullN HalfspaceIntersection::hull(unsigned threads) const {
  if (!is_bounded()) {
    throw InvalidInput(
        "this intersection is unbounded, so it is no hull; see its rays and lines, or add "
        "half-spaces that bound it");
  }
  return vertices.width() == 0 ? HullN() : halfspaces::hull_of<HullN>(vertices, threads);
}

double HalfspaceIntersection::volume(unsigned threads) const {
  if (std::cmp_less(dimension, vertices.width())) return 0;
  if (!is_bounded()) return std::numeric_limits<double>::infinity();
  if (dimension == 2) return halfspaces::hull_of<Hull2>(vertices, threads).area();
  if (dimension == 3) return halfspaces::hull_of<Hull3>(vertices, threads).volume();
  return hull(threads).volume();
}

HalfspaceIntersection halfspace_intersection(PointViewN rows, const HalfspaceOptions& options) {
  const FloatMode mode;
  const Rows<double> packed = rows.width() == 0 ? Rows<double>() : general::rows_of(rows);
  require_rows(packed, rows.width());
  const halfspaces::System system(packed);
  halfspaces::Interior interior(system);
  const general::Ids needed = fewest_witnesses(system, interior);
  HalfspaceIntersection result = solve(std::move(interior), system, options);
  for (const std::uint32_t id : needed) result.redundant[id] = false;
  return result;
}

Hull2 intersect(const Hull2& a, const Hull2& b, unsigned threads) {
  return shared_by(a, b, threads);
}
Hull3 intersect(const Hull3& a, const Hull3& b, unsigned threads) {
  return shared_by(a, b, threads);
}

HullN intersect(const HullN& a, const HullN& b, unsigned threads) {
  if (a.width() == 0 || b.width() == 0) return {};
  if (a.width() != b.width()) {
    throw InvalidInput(message("one hull has ", a.width(), " coordinates and the other ", b.width(),
                               "; intersect hulls of one width"));
  }
  return shared_by(a, b, threads);
}

}  // namespace taut
