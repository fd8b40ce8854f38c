#include "hull/tuned/thinning.hpp"

#include <bit>

#include "base/sample.hpp"
#include "hull/tuned/copies.hpp"
#include "hull/tuned/covered_points.hpp"
#include "hull/tuned/path.hpp"
#include "planar/algorithms.hpp"

namespace taut::detail {
namespace {

/// For each side of the box, the positions of the sites on it; and last, of those on none.
std::array<std::vector<std::uint32_t>, 7> deal_to_sides(const Sites<3>& sites) {
  std::array<double, 3> low = coordinates(sites[0].point);
  std::array<double, 3> high = low;
  for (const Site3& site : sites) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(low[axis], coordinates(site.point)[axis]);
      high[axis] = std::max(high[axis], coordinates(site.point)[axis]);
    }
  }
  std::array<std::vector<std::uint32_t>, 7> sides;
  for (std::uint32_t i = 0; i < sites.size(); ++i) {
    const std::array<double, 3> at = coordinates(sites[i].point);
    unsigned touched = 1U << 6;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      touched |= (at[axis] <= low[axis] ? 1U : 0U) << 2 * axis;
      touched |= (at[axis] >= high[axis] ? 2U : 0U) << 2 * axis;
    }
    sides[std::countr_zero(touched)].push_back(i);
  }
  return sides;
}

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

/// Each side of the bounding box keeps only the vertices of its own hull.
void thin_flats(Sites<3>& sites) {
  constexpr std::size_t worth_a_hull = 16;
  const auto sides = deal_to_sides(sites);
  std::vector<std::uint8_t> is_kept(sites.size());
  std::vector<Point2> shadows;
  for (std::size_t side = 0; side < sides.size(); ++side) {
    const std::vector<std::uint32_t>& members = sides[side];
    if (side + 1 == sides.size() || members.size() < worth_a_hull) {
      for (const std::uint32_t i : members) is_kept[i] = 1;
      continue;
    }
    shadows.resize(members.size());
    for (std::size_t k = 0; k < members.size(); ++k) {
      shadows[k] = project(sites[members[k]].point, static_cast<int>(side / 2));
    }
    const Ring ring = tuned_hull(Source<2>(shadows), Workers());
    for (const std::int64_t k : ring.indices) is_kept[members[k]] = 1;
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    sites[count] = sites[i];
    count += is_kept[i];
  }
  sites.resize(count);
}

}  // namespace

template <std::size_t D>
void thin(Sites<D>& sites) {
  // The cheaper pass goes first.
  if constexpr (D == 3) drop_near_copies(sites);
  thin_flats(sites);
  if constexpr (D == 2) drop_near_copies(sites);
}

template void thin(Sites<2>&);
template void thin(Sites<3>&);

}  // namespace taut::detail
