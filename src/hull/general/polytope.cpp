// Cull, drop copies, and find the flat that the rest span. Flat points are hulled in their shadow
// on the axes of that flat, which rounds nothing and has the same faces.
#include "hull/general/polytope.hpp"

#include <numeric>
#include <optional>

#include "base/checks/arguments.hpp"
#include "general/algorithms.hpp"
#include "general/cull/cull.hpp"
#include "general/mesh/triangulate.hpp"
#include "hull/factory.hpp"
#include "hull/named.hpp"
#include "system/float_mode.hpp"
#include "taut/convex_hull.hpp"

namespace taut {

using namespace detail;
using namespace detail::general;

namespace {

struct Found {
  Lists facets;
  int dimension;
};

/// The facets are of positions in `sites`, of which it may drop some that are not vertices.
Found find_facets(SitesN& sites, const Options& options, const Workers& workers) {
  if (sites.size() == 1) return {{}, 0};
  std::optional<Cloud> cloud(sites.points());
  Flat flat = flat_of(*cloud);
  const std::size_t dimension = flat.axes.size();
  SitesN shadow{dimension};
  if (dimension < sites.width) {
    shadow.add(Points(select(sites.points(), first_ids(sites.size()), flat.axes)).view(), 0);
    if (options.algorithm == Algorithm::automatic) cull(shadow, workers);
    sites.keep(shadow.indices);
    flat = flat_of(cloud.emplace(shadow.points()));
  }
  if (dimension == 1) return {ends_of(cloud->given()), 1};
  const FacetLimit limit(options.max_facets, dimension);
  Lists facets = general_algorithm(options.algorithm)(*cloud, flat.corners, limit, workers);
  keep_extreme(facets, dimension, sites.size());
  return {std::move(facets), static_cast<int>(dimension)};
}

HullN build(SitesN sites, const Options& options, std::size_t input_size, Precision precision) {
  Found found{{}, -1};
  Ids vertices;
  if (sites.size() > 0) {
    // The work follows the facets, which may be many more than the points.
    const Workers workers(options.threads, sites.size() << sites.width);
    sites.drop_copies();
    found = find_facets(sites, options, workers);
    vertices =
        found.dimension == 0 ? Ids{0} : renumber_and_sort(found.facets, sites.size(), workers);
  }
  sites.keep(vertices);
  return HullFactory::make(
      Rows<double>({sites.coordinates.begin(), sites.coordinates.end()}, sites.width),
      {sites.indices.begin(), sites.indices.end()}, std::move(found.facets).as_faces(),
      found.dimension, input_size, precision);
}

/// For the vertices of a hull that was made before. If its simplices are too many, it was either
/// wrapped and has few faces, or it was made under a raised limit.
HullN rebuild(SitesN sites, std::size_t input_size, Precision precision) {
  constexpr Options few_faces{.algorithm = Algorithm::gift_wrapping, .max_facets = 4096};
  for (const Options& options : {Options(), few_faces}) {
    try {
      return build(sites, options, input_size, precision);
    } catch (const TooManyFacets&) {
      continue;
    }
  }
  return build(std::move(sites), {.max_facets = SIZE_MAX}, input_size, precision);
}

}  // namespace

void general::require_hull_of(std::size_t width, const Options& options) {
  if (width == 0) throw InvalidInput("these points have no coordinates; give each at least one");
  if (width > max_width) {
    throw InvalidInput(message(
        "these points have ", width, " coordinates each, and a hull takes up to ", max_width,
        "; is the array transposed? If not, extreme_points finds the vertices without the facets"));
  }
  general_algorithm(options.algorithm);
}

void general::require_same_width(const PointViewN& block, std::size_t width) {
  if (block.width() == width) return;
  throw InvalidInput(message("these points have ", block.width(), " coordinates each; give them ",
                             width, " like the others"));
}

void general::take_block(SitesN& sites, const PointViewN& block, std::size_t first_index,
                         const Options& options) {
  require_same_width(block, sites.width);
  if (options.algorithm == Algorithm::automatic)
    return add_candidates(sites, block, first_index, Workers(options.threads, block.size()));
  require_finite(block, first_index);
  sites.add(block, first_index);
}

HullN general::hull_of(SitesN sites, const Options& options, std::size_t input_size,
                       Precision precision) {
  HullN hull = build(std::move(sites), options, input_size, precision);
  if (options.max_facets != 0 && hull.dimension() > 0) {
    const FacetLimit limit(options.max_facets, hull.dimension());
    limit.check_finished(hull.faces().size());
    if (HullFactory::corners(hull.faces()).size() > hull.faces().size() * hull.dimension())
      triangulate(hull.faces(), shadow_of(hull), limit);
  }
  return hull;
}

HullN convex_hull(PointViewN points, const Options& options) {
  require_hull_of(points.width(), options);
  const FloatMode mode;
  SitesN sites{points.width()};
  take_block(sites, points, 0, options);
  return hull_of(std::move(sites), options, points.size(), precision_of(points));
}

HullN merge(const HullN& a, const HullN& b, const Options& options) {
  if (a.width() == 0 || b.width() == 0) return a.width() == 0 ? b : a;
  if (a.width() != b.width()) {
    throw InvalidInput(message("one hull has ", a.width(), " coordinates and the other ", b.width(),
                               "; merge hulls of one width"));
  }
  require_hull_of(a.width(), options);
  const FloatMode mode;
  SitesN sites{a.width()};
  sites.add_vertices(a, 0);
  sites.add_vertices(b, a.input_size());
  return hull_of(std::move(sites), options, a.input_size() + b.input_size(),
                 std::max(a.precision(), b.precision()));
}

HullN restore_hull(PointViewN vertices, std::span<const std::int64_t> indices,
                   std::int64_t input_size) {
  require_stored(vertices.size(), indices, input_size);
  require_hull_of(vertices.width(), {});
  const FloatMode mode;
  require_finite(vertices);
  Positions order(indices.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return indices[i]; });
  SitesN sites{vertices.width()};
  sites.add(vertices, order, 0);
  for (std::int64_t& index : sites.indices) index = indices[index];
  return rebuild(std::move(sites), input_size, Precision::doubles);
}

HullN with_precision(HullN hull, Precision precision) {
  HullFactory::set_precision(hull, precision);
  return hull;
}

HullN general::hull_of_rows(const HullN& hull, const Ids& positions, const Ids& axes) {
  const Rows<double> rows = select(hull.vertices(), positions, axes);
  SitesN sites{axes.size()};
  for (std::size_t i = 0; i < rows.size(); ++i) sites.add(rows[i], hull.indices()[positions[i]]);
  return rebuild(std::move(sites), hull.input_size(), hull.precision());
}

Ids general::axes_of(const HullN& hull) {
  if (std::cmp_equal(hull.dimension(), hull.width())) return first_ids(hull.width());
  return Flat::of(hull.vertices(), first_ids(hull.indices().size())).axes;
}

Rows<double> general::shadow_of(const HullN& hull) {
  return select(hull.vertices(), first_ids(hull.indices().size()), axes_of(hull));
}

}  // namespace taut
