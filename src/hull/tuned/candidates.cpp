// The hull of a sample (the guide) gives a region whose points cannot be vertices, and one pass
// drops them. The survivors are then a fair picture of the rim, so a sample of them gives a much
// better guide, and so on while it pays. Samples shrink geometrically, which bounds the recursion
// by the logarithm of the input's size.
#include "hull/tuned/candidates.hpp"

#include <cmath>

#include "base/checks/finite.hpp"
#include "base/sample.hpp"
#include "hull/tuned/copies.hpp"
#include "hull/tuned/direct.hpp"
#include "hull/tuned/thinning.hpp"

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

/// Points on the boundary and copies of vertices get through any region. So where far more than the
/// expected share are left, they are thinned: a slice at a time, while it is in the cache, and
/// again at the end.
template <std::size_t D>
Sites<D> cull_chunk(const Source<D>& source, const std::optional<Region<D>>& region, Range range,
                    double expected_share) {
  constexpr std::size_t slice_size = 1 << 13;
  const auto exceeds = [&](std::size_t left, std::size_t of, std::size_t slack) {
    return static_cast<double>(left) >
           2 * expected_share * static_cast<double>(of) + static_cast<double>(slack);
  };
  Sites<D> sites;
  Sites<D> slice;
  bool is_all_boundary = false;
  sites.reserve(static_cast<std::size_t>(static_cast<double>(range.size()) * expected_share));
  for (std::size_t first = range.begin; first < range.end; first += slice_size) {
    slice.clear();
    const Range own{first, std::min(first + slice_size, range.end)};
    region && !is_all_boundary ? region->keep_outside(source, own, slice)
                               : source.slice(own).append_to(slice);
    require_finite<D>(slice, source);
    const std::size_t left = slice.size();
    if (exceeds(left, slice_size, slice_size / 4)) thin(slice);
    is_all_boundary = left > slice_size - slice_size / 16 && slice.size() < slice_size / 8;
    sites.insert(sites.end(), slice.begin(), slice.end());
  }
  if (exceeds(sites.size(), range.size(), 64)) thin(sites);
  sites.shrink_to_fit();
  return sites;
}

/// Whether chunks that are crowded should keep only their hulls. Not if each would pay again for
/// the points that they all repeat, or if hulling twice would cost twice what Preparata-Hong does.
bool is_worth_reducing(const Source<3>& source) {
  return !has_many_copies(source) && !is_too_thin_to_filter(source);
}
bool is_worth_reducing(const Source<2>& /*source*/) { return true; }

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

// A chunk that is still crowded keeps its hull instead, so that memory follows the output.
template <std::size_t D>
Sites<D> cull(const Source<D>& source, const std::optional<Region<D>>& region,
              double expected_share, const Workers& workers) {
  constexpr std::size_t chunk_size = 1 << 16;
  const std::size_t chunks = std::max((source.size() + chunk_size - 1) / chunk_size,
                                      std::min(workers.count(), workers.parts(source.size())));
  const double crowd = chunk_size * (1.0 / 16 + 8 * expected_share);
  const bool may_reduce = chunks > 1 && is_worth_reducing(source);
  std::vector<Sites<D>> kept(chunks);
  workers.run(chunks, [&](std::size_t chunk) {
    Sites<D> sites =
        cull_chunk(source, region, piece(source.size(), chunks, chunk), expected_share);
    if (may_reduce && static_cast<double>(sites.size()) > crowd) reduce_to_vertices(sites);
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
  const std::optional<Region<D>> region = Region<D>::inside(*guide, source.size(), workers);
  Sites<D> candidates = cull(source, region, share, workers);
  if constexpr (D == 3) {
    if (has_many_copies(Source<3>(candidates))) drop_far_copies(candidates);
  }
  if (region) refine(candidates, std::move(*guide), workers);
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
