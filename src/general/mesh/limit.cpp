#include "general/mesh/limit.hpp"

#include <algorithm>

#include "base/checks/message.hpp"
#include "base/threads/checkpoint.hpp"
#include "system/quotas.hpp"
#include "system/system.hpp"
#include "taut/error.hpp"

namespace taut::detail::general {
namespace {

/// So few always fit, and small hulls are spared asking the system.
constexpr std::size_t few = 4096;
constexpr std::size_t bytes_per_corner = 40;
/// Corners are numbered in 32 bits, also in a hull on the way.
constexpr std::size_t most_corners = std::size_t{3} << 30;

}  // namespace

std::size_t default_max_facets(std::size_t dimension) {
  static const std::size_t bytes = std::min(memory_size(), memory_quota().value_or(SIZE_MAX));
  return bytes / 8 / bytes_per_corner / dimension;
}

FacetLimit FacetLimit::for_simplices(std::size_t max_simplices, std::size_t points,
                                     std::size_t dimension) {
  if (max_simplices == 0 && points > few)
    max_simplices = std::max(default_max_facets(dimension + 1), 10 * points);
  return {max_simplices, dimension + 1, Counted::simplices};
}

void FacetLimit::check_unfinished(std::size_t facets) const {
  report_progress(facets);
  if (facets > few) check_finished(facets - std::max(few, facets / 5));
}

void FacetLimit::check_finished(std::size_t facets) const {
  if (max_facets_ == 0 && facets <= few) return;
  const std::size_t most = std::min(max_facets_ != 0 ? max_facets_ : default_max_facets(dimension_),
                                    most_corners / dimension_);
  if (facets <= most) return;
  if (counted_ == Counted::simplices) {
    throw TooManyFacets(message("this triangulation in ", dimension_ - 1,
                                " dimensions has more than ", most,
                                " simplices; give fewer points, or raise max_simplices"));
  }
  if (counted_ == Counted::vertices) {
    throw TooManyFacets(message("this intersection in ", dimension_, " dimensions has more than ",
                                most, " vertices; give fewer half-spaces, or raise max_vertices"));
  }
  throw TooManyFacets(message("this hull in ", dimension_, " dimensions has more than ", most,
                              " facets, counted as simplices; extreme_points finds its vertices "
                              "without them, and in_hull what lies in it; or raise max_facets"));
}

}  // namespace taut::detail::general
