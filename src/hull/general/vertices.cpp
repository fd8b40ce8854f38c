#include "hull/general/vertices.hpp"

#include <algorithm>

#include "base/checks/message.hpp"
#include "general/inclusion/inclusion.hpp"
#include "hull/general/polytope.hpp"
#include "system/float_mode.hpp"
#include "taut/convex_hull.hpp"
#include "taut/extreme_points.hpp"

namespace taut {

using namespace detail;
using namespace detail::general;

void general::require_vertices_of(std::size_t width) {
  if (width == 0) require_hull_of(width, {});
  if (width <= max_width_without_facets) return;
  throw InvalidInput(message("these points have ", width, " coordinates each, and the most is ",
                             max_width_without_facets, "; is the array transposed?"));
}

// Points on a sphere have 7 facets each in 4D, and 30 in 5D.
std::optional<HullN> general::hull_if_small(const SitesN& sites, unsigned threads) {
  if (sites.width > 5) return std::nullopt;
  const std::size_t most = std::min(48 * sites.size() + 64, default_max_facets(sites.width));
  // The caller's scope may stop it, but is not told of facets where it expects points.
  const InterruptScope quiet([outer = current_scope()] {
    if (outer != nullptr) check(*outer);
    return false;
  });
  try {
    return hull_of(sites, {.threads = threads, .max_facets = most}, sites.size(),
                   Precision::doubles);
  } catch (const TooManyFacets&) {
    return std::nullopt;
  }
}

void general::keep_vertices(SitesN& sites, unsigned threads) {
  if (const std::optional<HullN> hull = hull_if_small(sites, threads)) {
    sites = {sites.width};
    return sites.add_vertices(*hull, 0);
  }
  sites.drop_copies();
  sites.keep(find_vertices(sites.points(), threads));
}

std::vector<std::int64_t> extreme_points(PointViewN points, unsigned threads) {
  require_vertices_of(points.width());
  const Options options{.threads = threads};
  if (points.width() == 3) return convex_hull(narrowed<3>(points), options).indices();
  if (points.width() == 2) {
    std::vector<std::int64_t> indices = convex_hull(narrowed<2>(points), options).indices();
    std::ranges::sort(indices);
    return indices;
  }
  const FloatMode mode;
  SitesN sites{points.width()};
  take_block(sites, points, 0, options);
  keep_vertices(sites, threads);
  return {sites.indices.begin(), sites.indices.end()};
}

}  // namespace taut
