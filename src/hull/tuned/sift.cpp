#include "hull/tuned/sift.hpp"

#include "base/checks/finite.hpp"
#include "hull/tuned/copies.hpp"
#include "hull/tuned/path.hpp"
#include "hull/tuned/thinning.hpp"

namespace taut::detail {
namespace {

/// Points on the boundary and copies of vertices get through any region. So where far more than the
/// expected share are left, they are thinned: a slice at a time, while it is in the cache, and
/// again at the end.
template <std::size_t D>
Sites<D> sift_chunk(const Source<D>& source, const std::optional<Region<D>>& region, Range range,
                    double expected_share) {
  constexpr std::size_t slice_size = 1 << 13;
  // Past this the region saves too little. Thinning is cheaper in the plane.
  constexpr std::size_t nearly_all = slice_size - slice_size / (D == 2 ? 2 : 16);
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
    is_all_boundary = left > nearly_all && slice.size() < slice_size / 8;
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

// A chunk that is still crowded keeps its hull instead, so that memory follows the output.
template <std::size_t D>
Sites<D> sift(const Source<D>& source, const std::optional<Region<D>>& region,
              double expected_share, const Workers& workers) {
  constexpr std::size_t chunk_size = 1 << 16;
  const std::size_t chunks = std::max((source.size() + chunk_size - 1) / chunk_size,
                                      std::min(workers.count(), workers.parts(source.size())));
  const double crowd = chunk_size * (1.0 / 16 + 8 * expected_share);
  const bool may_reduce = chunks > 1 && is_worth_reducing(source);
  std::vector<Sites<D>> kept(chunks);
  workers.run(chunks, [&](std::size_t chunk) {
    Sites<D> sites =
        sift_chunk(source, region, piece(source.size(), chunks, chunk), expected_share);
    if (may_reduce && static_cast<double>(sites.size()) > crowd) reduce_to_vertices(sites);
    kept[chunk] = std::move(sites);
  });
  if (chunks == 1) return std::move(kept[0]);

  Sites<D> all;
  append_all(
      all, chunks, [&](std::size_t k) { return std::span(kept[k]); }, workers);
  return all;
}

template Sites<2> sift(const Source<2>&, const std::optional<Region<2>>&, double, const Workers&);
template Sites<3> sift(const Source<3>&, const std::optional<Region<3>>&, double, const Workers&);

}  // namespace taut::detail
