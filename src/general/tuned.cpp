// Quickhull, unless nearly every point is a vertex. Then its lists are wasted, and the points are
// better inserted in a biased random order (Amenta, Choi and Rote, "Incremental constructions con
// BRIO"): in random rounds of growing size, each along a curve, so that the walk from one to the
// next is short and stays in the cache. The first rounds show which case it is.
#include <optional>

#include "base/random.hpp"
#include "base/sort.hpp"
#include "general/algorithms.hpp"
#include "general/filter/ray_walk.hpp"

namespace taut::detail::general {
namespace {

/// With fewer points or more dimensions, making the facets is nearly all of the work.
constexpr std::size_t fewest_in_rounds = 4096;
constexpr std::size_t widest_in_rounds = 5;

/// The bits of the coordinates, interleaved. The Gray code leaves the curve fewer long jumps.
std::uint32_t place_on_curve(const double* point, std::size_t width) {
  const std::size_t bits = 30 / width;
  std::array<std::uint32_t, widest_in_rounds> cells;
  for (std::size_t k = 0; k < width; ++k)
    cells[k] = static_cast<std::uint32_t>((point[k] + 1) * 0x1.FFFFp29);
  std::uint32_t code = 0;
  for (std::size_t bit = 30; bit > 30 - bits; --bit) {
    for (std::size_t k = 0; k < width; ++k)
      code = code << 1 | ((cells[k] ^ cells[k] >> 1) >> bit & 1);
  }
  for (int places = 1; places < 32; places *= 2) code ^= code >> places;
  return code;
}

/// From the last round back; each has about a quarter of the points of the one after.
std::vector<Ids> deal_into_rounds(std::size_t count) {
  std::vector<Ids> rounds((std::bit_width(count) - 3) / 2);
  for (std::uint32_t id = 0; id < count; ++id)
    rounds[std::min<std::size_t>(std::countr_zero(scramble(id)) / 2, rounds.size() - 1)].push_back(
        id);
  return rounds;
}

void sort_along_curve(const Cloud& cloud, Ids& ids) {
  Buffer<std::uint64_t> keys(ids.size());
  for (std::size_t i = 0; i < ids.size(); ++i)
    keys[i] = std::uint64_t{place_on_curve(cloud[ids[i]], cloud.width())} << 32 | ids[i];
  keys = sorted(
      keys.size(), [&](std::size_t i) { return keys[i]; },
      [](std::uint64_t key) { return static_cast<double>(static_cast<std::int64_t>(key >> 32)); },
      0, 0x1p30, std::less(), {});
  for (std::size_t i = 0; i < ids.size(); ++i) ids[i] = static_cast<std::uint32_t>(keys[i]);
}

/// Gives up if an early round has many points that are not outside, or if the walks are long.
bool grow_in_rounds(Mesh& mesh, const Ids& simplex) {
  const Cloud& cloud = mesh.cloud();
  std::vector<Ids> rounds = deal_into_rounds(cloud.size());
  std::vector<double> centre = mean_of(cloud, simplex);
  RayWalk walk;
  std::size_t walked = 0;
  for (std::size_t r = rounds.size(); r-- > 0;) {
    sort_along_curve(cloud, rounds[r]);
    std::size_t misses = 0;
    for (const std::uint32_t id : rounds[r]) {
      const auto [side, facet] = with_fixed_width(cloud.width(), [&](auto fixed) {
        return walk.find<fixed>(mesh, mesh.sides(), centre, cloud[id], cloud.given()[id],
                                mesh.cone().first(1));
      });
      if (side == Sign::positive) mesh.insert(id, facet);
      if (side != Sign::positive && ++misses > simplex.size() + rounds[r].size() / 8 && r > 0)
        return false;
      if ((walked += walk.length()) > 256 * cloud.size()) return false;
      checkpoint(misses);
    }
    if (r + 1 < rounds.size()) continue;
    rounds[r].insert(rounds[r].end(), simplex.begin(), simplex.end());
    centre = mean_of(cloud, rounds[r]);
  }
  return true;
}

}  // namespace

Lists tuned(const Cloud& cloud, const Ids& simplex, FacetLimit limit, const Workers& workers) {
  if (cloud.size() >= fewest_in_rounds && cloud.width() <= widest_in_rounds) {
    Mesh mesh(cloud, simplex, limit, workers);
    if (grow_in_rounds(mesh, simplex)) return facets_of(mesh);
  }
  return quickhull(cloud, simplex, limit, workers);
}

}  // namespace taut::detail::general
