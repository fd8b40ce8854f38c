#include "hull/tuned/thinning.hpp"

#include "base/sample.hpp"
#include "hull/tuned/copies.hpp"
#include "hull/tuned/covered_points.hpp"
#include "hull/tuned/flat_sides.hpp"
#include "planar/algorithms.hpp"

namespace taut::detail {
namespace {

/// Whether a point is outside a polygon or is one of its vertices. The ring is canonical, with its
/// first vertex again at the end, and `turn` is the position of its lexicographically last.
///
/// `locate_in_ring` would do, but tests more lines, and on points along a few sides makes the whole
/// hull 1.5 times as slow. This finds the two edges by x, and is exact only for one that is close.
bool may_be_vertex(const Point2& point, std::span<const Point2> ring, std::size_t turn) {
  if (point.x < ring[0].x || point.x > ring[turn].x) return true;
  // The edges below and above the point, neither of them vertical.
  std::array<const Point2*, 2> edges{&ring[0], &ring[turn]};
  for (std::size_t k = 1; k < turn; ++k) edges[0] += ring[k].x < point.x ? 1 : 0;
  for (std::size_t k = turn + 1; k + 1 < ring.size(); ++k) edges[1] += ring[k].x > point.x ? 1 : 0;
  const auto is_clear_of = [&](const Point2* edge) {
    const Estimate depth = estimate_cross(edge[0], edge[1], edge[0], point);
    return static_cast<std::size_t>(depth.value > depth.error);
  };
  const std::size_t end = 2 - is_clear_of(edges[1]);
  for (std::size_t k = is_clear_of(edges[0]); k < end; ++k) {
    const Point2& from = edges[k][0];
    const Point2& to = edges[k][1];
    if (point == from || point == to) return true;
    if (exact_cross_sign(from, to, from, point) == Sign::negative) return true;
  }
  return false;
}

/// Drops the sites on the hull of a sample, if that has few edges.
void thin_flats(Sites<2>& sites) {
  constexpr std::size_t sample_size = 256;
  constexpr std::size_t most_edges = 16;
  if (sites.size() < 2 * sample_size) return;
  Sites<2> sample;
  draw_sample(Source<2>(sites), sample_size, sample);
  std::vector<Point2> ring = few_points_hull(Source<2>(sample)).vertices;
  if (ring.size() < 3 || ring.size() > most_edges) return;
  const std::size_t turn = std::max_element(ring.begin(), ring.end(), lexicographic) - ring.begin();
  ring.push_back(Point2(ring[0]));
  drop_covered(sites, ring);
  std::erase_if(sites, [&](const Site2& site) { return !may_be_vertex(site.point, ring, turn); });
}

}  // namespace

void thin(Sites<2>& sites) {
  thin_flats(sites);
  drop_near_copies(sites);
}

void thin(Sites<3>& sites) {
  // In space, this is the cheaper pass.
  drop_near_copies(sites);
  thin_flat_sides(sites);
}

}  // namespace taut::detail
