// The hull of a sample (the guide) gives a region whose points cannot be vertices, and one pass
// drops them. The survivors are then a fair picture of the rim, so a sample of them gives a much
// better guide, and so on while it pays. Samples shrink geometrically, which bounds the recursion
// by the logarithm of the input's size.
#include "hull/candidates.hpp"

#include <cmath>

#include "base/checkpoint.hpp"
#include "base/sample.hpp"
#include "hull/direct.hpp"
#include "hull/thinning.hpp"
#include "query/finite.hpp"

namespace taut::detail {
namespace {

/// Balances the cost of the sample's hull against that of the points which it lets through.
template <std::size_t D>
std::size_t sample_size(std::size_t size) {
  return static_cast<std::size_t>(std::pow(static_cast<double>(size), D == 2 ? 0.6 : 0.68));
}

/// Culls `candidates` against ever better guides.
template <std::size_t D>
void refine(Sites<D>& candidates, Outline<D> guide, const Workers& workers) {
  while (candidates.size() >= std::max(cull_from<D>, 16 * guide.sites.size())) {
    const Source<D> source(candidates);
    Sites<D> sample = std::move(guide.sites);
    draw_sample(source, source.size() / 12, sample, workers);
    std::optional<Outline<D>> better = find_guide(sample, workers);
    if (!better) return;
    guide = std::move(*better);
    // A candidate saved is worth many times a point of the first pass.
    const std::optional<Region<D>> region = Region<D>::inside(guide, 16 * source.size(), workers);
    if (!region) return;
    candidates = cull(source, region, 1, workers);
    if (2 * candidates.size() > source.size()) return;
  }
}

}  // namespace

template <std::size_t D>
std::optional<Outline<D>> find_guide(const Sites<D>& sample, const Workers& workers) {
  const std::optional<Sites<D>> candidates = find_candidates(Source<D>(sample), workers);
  return direct_outline(Source<D>(candidates ? *candidates : sample), workers);
}

template <std::size_t D>
void reduce_to_vertices(Sites<D>& sites) {
  const auto hull = direct_hull(Source<D>(sites), Workers());
  sites = Sites<D>(hull.size());
  for (std::size_t i = 0; i < sites.size(); ++i) sites[i] = hull.site(i);
}

// Points on the boundary and copies of vertices get through any region. So where a chunk keeps far
// more than the expected share, it keeps its hull instead, and memory still follows the output.
template <std::size_t D>
Sites<D> cull(const Source<D>& source, const std::optional<Region<D>>& region,
              double expected_share, const Workers& workers) {
  constexpr std::size_t chunk_size = 1 << 16;
  const std::size_t chunks = std::max((source.size() + chunk_size - 1) / chunk_size,
                                      std::min(workers.count(), workers.parts(source.size())));
  const double crowd = chunk_size * (1.0 / 16 + 8 * expected_share);
  std::vector<Sites<D>> kept(chunks);
  workers.run(chunks, [&](std::size_t chunk) {
    checkpoint();
    const Range range = piece(source.size(), chunks, chunk);
    const double expected = static_cast<double>(range.size()) * expected_share;
    Sites<D> sites;
    if (region) {
      sites.reserve(static_cast<std::size_t>(expected));
      region->keep_outside(source, range, sites);
    } else {
      source.slice(range).append_to(sites);
    }
    require_finite<D>(sites, source);
    if (static_cast<double>(sites.size()) > 2 * expected + 64) {
      thin_copies(sites);
      thin_flats(sites);
    }
    if (chunks > 1 && static_cast<double>(sites.size()) > crowd) reduce_to_vertices(sites);
    kept[chunk] = std::move(sites);
  });
  if (chunks == 1) return std::move(kept[0]);

  Sites<D> all;
  append_all(
      all, chunks, [&](std::size_t k) { return std::span(kept[k]); }, workers);
  return all;
}

template <std::size_t D>
std::optional<Sites<D>> find_candidates(const Source<D>& source, const Workers& workers) {
  if (source.size() < cull_from<D>) return std::nullopt;
  Sites<D> sample;
  draw_sample(source, sample_size<D>(source.size()), sample, workers);
  require_finite<D>(sample, source);
  std::optional<Outline<D>> guide = find_guide(sample, workers);
  if (!guide) return cull<D>(source, std::nullopt, 0, workers);

  // The share of a sample that is on its hull is also the share of the rest that is outside it.
  const double share =
      static_cast<double>(guide->sites.size()) / static_cast<double>(sample.size());
  if (share > most_share_left) return std::nullopt;
  Sites<D> candidates =
      cull(source, Region<D>::inside(*guide, source.size(), workers), share, workers);
  refine(candidates, std::move(*guide), workers);
  return candidates;
}

template std::optional<Sites<2>> find_candidates(const Source<2>&, const Workers&);
template std::optional<Outline<2>> find_guide(const Sites<2>&, const Workers&);
template Sites<2> cull(const Source<2>&, const std::optional<Region<2>>&, double, const Workers&);
template void reduce_to_vertices(Sites<2>&);
template std::optional<Sites<3>> find_candidates(const Source<3>&, const Workers&);
template std::optional<Outline<3>> find_guide(const Sites<3>&, const Workers&);
template Sites<3> cull(const Source<3>&, const std::optional<Region<3>>&, double, const Workers&);
template void reduce_to_vertices(Sites<3>&);

}  // namespace taut::detail
