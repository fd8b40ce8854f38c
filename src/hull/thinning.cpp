#include "hull/thinning.hpp"

#include <bit>

#include "hull/automatic.hpp"
#include "planar/halves.hpp"

namespace taut::detail {
namespace {

/// For each side of the box, the positions of the sites on it; and last, of those on none.
template <std::size_t D>
std::array<std::vector<std::uint32_t>, 2 * D + 1> deal_to_sides(const Sites<D>& sites) {
  std::array<double, D> low = coordinates(sites[0].point);
  std::array<double, D> high = low;
  for (const Site<D>& site : sites) {
    for (std::size_t axis = 0; axis < D; ++axis) {
      low[axis] = std::min(low[axis], coordinates(site.point)[axis]);
      high[axis] = std::max(high[axis], coordinates(site.point)[axis]);
    }
  }
  std::array<std::vector<std::uint32_t>, 2 * D + 1> sides;
  for (std::uint32_t i = 0; i < sites.size(); ++i) {
    const std::array<double, D> at = coordinates(sites[i].point);
    unsigned touched = 1U << 2 * D;
    for (std::size_t axis = 0; axis < D; ++axis) {
      touched |= unsigned{at[axis] <= low[axis]} << 2 * axis | unsigned{at[axis] >= high[axis]}
                                                                   << (2 * axis + 1);
    }
    sides[std::countr_zero(touched)].push_back(i);
  }
  return sides;
}

}  // namespace

template <std::size_t D>
void thin_copies(Sites<D>& sites) {
  constexpr int hash_bits = 12;
  // The latest position kept under each hash.
  std::array<std::uint32_t, 1 << hash_bits> latest{};
  std::uint32_t count = 1;
  for (std::size_t i = 1; i < sites.size(); ++i) {
    std::uint64_t hash = 0;
    for (const double coordinate : coordinates(sites[i].point)) {
      hash = (std::rotl(hash, 29) ^ std::rotl(std::bit_cast<std::uint64_t>(coordinate), 32)) *
             0x9E3779B97F4A7C15;
    }
    std::uint32_t& seen = latest[hash >> (64 - hash_bits)];
    if (sites[seen].point == sites[i].point) continue;
    sites[seen = count++] = sites[i];
  }
  sites.resize(count);
}

template <std::size_t D>
void thin_flats(Sites<D>& sites) {
  constexpr std::size_t worth_a_hull = 16;
  const auto sides = deal_to_sides(sites);
  std::vector<std::uint8_t> is_kept(sites.size());
  std::vector<Point2> shadows;
  for (std::size_t side = 0; side < sides.size(); ++side) {
    const std::vector<std::uint32_t>& members = sides[side];
    if (side == 2 * D || members.size() < worth_a_hull) {
      for (const std::uint32_t i : members) is_kept[i] = 1;
      continue;
    }
    shadows.resize(members.size());
    for (std::size_t k = 0; k < members.size(); ++k) {
      const Point<D>& point = sites[members[k]].point;
      if constexpr (D == 2) {
        shadows[k] = side < 2 ? Point2{point.y, point.x} : point;
      } else {
        shadows[k] = project(point, static_cast<int>(side / 2));
      }
    }
    const Source<2> flat(shadows);
    if constexpr (D == 2) {
      const Ends<2> ends = ends_of(flat, {0, flat.size()});
      is_kept[members[ends.first.index]] = is_kept[members[ends.last.index]] = 1;
    } else {
      for (const std::int64_t k : automatic_hull(flat, Workers()).indices) is_kept[members[k]] = 1;
    }
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    sites[count] = sites[i];
    count += is_kept[i];
  }
  sites.resize(count);
  sites.shrink_to_fit();
}

template void thin_copies(Sites<2>&);
template void thin_copies(Sites<3>&);
template void thin_flats(Sites<2>&);
template void thin_flats(Sites<3>&);

}  // namespace taut::detail
