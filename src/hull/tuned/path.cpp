// The tuned path: cull, choose a method by size, fall back if it is slow, and put the result in
// canonical form. Linear on smooth data, and O(n log n) on any.
#include "hull/tuned/path.hpp"

#include <bit>
#include <cmath>

#include "base/checks/finite.hpp"
#include "base/sample.hpp"
#include "hull/tuned/copies.hpp"
#include "hull/tuned/rescaling.hpp"
#include "hull/tuned/sift.hpp"
#include "planar/algorithms.hpp"
#include "spatial/few_points.hpp"

namespace taut::detail {
namespace {

/// So many points fit on the stack in the plane, and in the bits of a word in space.
template <std::size_t D>
constexpr std::size_t few = D == 2 ? few_points_limit : few_spatial_points_limit;

/// Fewer points are not worth a sample and a region. In the plane they have their own filter, and
/// in space Quickhull's first rounds drop them as fast.
template <std::size_t D>
constexpr std::size_t cull_from = D == 2 ? few<2> + 1 : 20'000;

/// A sample of n to this power balances the cost of its hull against that of the points which it
/// lets through.
template <std::size_t D>
constexpr double sample_power = D == 2 ? 0.6 : 0.68;

/// Culling does not pay if more than this share of the points would be left.
constexpr double most_share_left = 0.75;

/// With fewer candidates for each vertex of the guide, a better guide would drop too few.
constexpr std::size_t refine_from = 16;

/// One candidate in so many helps to make the better guide, whose hull must stay cheap.
constexpr std::size_t refining_stride = 12;

/// A candidate saved is worth so many points of the first pass, so its region is made finer.
constexpr std::size_t candidate_weight = 16;

/// Below this, sorting by direction costs more than it saves.
constexpr std::size_t radial_insertion_from = 2048;

/// For each point and each bit of their number: several times what the fast methods usually take.
constexpr std::size_t steps_allowed = 24;

/// The survivors are a fair picture of the rim, so a sample of them gives a much better guide; and
/// so on, while each round halves them.
template <std::size_t D>
void refine(Sites<D>& candidates, Outline<D> guide, const Workers& workers) {
  while (candidates.size() >= std::max(cull_from<D>, refine_from * guide.sites.size())) {
    const Source<D> source(candidates);
    Sites<D> sample = std::move(guide.sites);
    draw_sample(source, source.size() / refining_stride, sample, workers);
    std::optional<Outline<D>> better = find_guide(sample, workers);
    if (!better) return;
    guide = std::move(*better);
    const auto region = Region<D>::inside(guide, candidate_weight * source.size(), workers);
    if (!region) return;
    candidates = sift(source, region, 1, workers);
    if (2 * candidates.size() > source.size()) return;
  }
}

template <std::size_t D>
auto cull_and_hull(const Source<D>& source, const Workers& workers) {
  const std::optional<Sites<D>> candidates = find_candidates(source, workers);
  if (!candidates) require_finite(source, workers);
  return hull_by_size(candidates ? Source<D>(*candidates) : source, workers);
}

}  // namespace

Ring tuned_hull(const Source<2>& source, const Workers& workers) {
  if (std::optional<Ring> ring = collinear_hull(source)) return std::move(*ring);
  return cull_and_hull(source, workers);
}

Polyhedron tuned_hull(const Source<3>& source, const Workers& workers) {
  if (looks_collinear(source)) {
    require_finite(source, workers);
    if (const Simplex simplex = find_simplex(source); simplex.dimension < 2)
      return degenerate_hull(source, simplex, tuned_hull, workers);
  }
  return cull_and_hull(source, workers);
}

// 1. Cull. The hull of a sample, the guide, gives a region whose points cannot be vertices. Samples
// shrink geometrically, which bounds the recursion by the logarithm of the input's size.

template <std::size_t D>
std::optional<Sites<D>> find_candidates(const Source<D>& source, const Workers& workers) {
  if (source.size() < cull_from<D>) return std::nullopt;
  const double drawn = std::pow(static_cast<double>(source.size()), sample_power<D>);
  Sites<D> sample;
  draw_sample(source, static_cast<std::size_t>(drawn), sample, workers);
  require_finite<D>(sample, source);
  std::optional<Outline<D>> guide = find_guide(sample, workers);
  if (!guide) return sift<D>(source, std::nullopt, 0, workers);

  // The share of a sample that is on its hull is also the share of the rest that is outside it.
  const double share =
      static_cast<double>(guide->sites.size()) / static_cast<double>(sample.size());
  if (!is_worth_culling(share)) return std::nullopt;
  const std::optional<Region<D>> region = Region<D>::inside(*guide, source.size(), workers);
  Sites<D> candidates = sift(source, region, share, workers);
  if constexpr (D == 3) {
    if (has_many_copies(Source<3>(candidates))) drop_far_copies(candidates);
  }
  if (region) refine(candidates, std::move(*guide), workers);
  return candidates;
}

template <std::size_t D>
std::optional<Outline<D>> find_guide(const Sites<D>& sample, const Workers& workers) {
  const std::optional<Sites<D>> candidates = find_candidates(Source<D>(sample), workers);
  return outline_by_size(Source<D>(candidates ? *candidates : sample), workers);
}

bool is_worth_culling(double share) { return share <= most_share_left; }

// 2. Choose by size. The planar methods have no slow case, and end in canonical form themselves.

Ring hull_by_size(const Source<2>& source, const Workers& workers) {
  if (const auto scaled = Rescaling<2>::of(source))
    return scaled->restored_hull(hull_by_size(scaled->source(), workers));
  return source.size() <= few<2> ? few_points_hull(source) : bucket_chains(source, workers);
}

Polyhedron hull_by_size(const Source<3>& source, const Workers& workers) {
  if (const auto scaled = Rescaling<3>::of(source))
    return scaled->restored_hull(hull_by_size(scaled->source(), workers));
  if (source.size() >= 4 && source.size() <= few<3>) {
    if (std::optional<Polyhedron> hull = few_points_hull(source)) return std::move(*hull);
  }
  Sites<3> firsts;
  if (has_many_copies(source)) {
    source.append_to(firsts);
    drop_far_copies(firsts);
  }
  return many_points_hull(firsts.empty() ? source : Source<3>(firsts), workers);
}

// 3. Fall back. The fast methods in space are quadratic in the worst case, so past their allowance
// Preparata-Hong takes over.

std::size_t usual_allowance(std::size_t points) { return steps_allowed * std::bit_width(points); }

std::optional<Mesh> mesh_within(const Source<3>& source, std::size_t steps_per_site,
                                const Workers& workers, Simplex& simplex) {
  // The fast methods would do all their tests exactly, and choose their way by noise. This one
  // drops copies first, and compares mostly points that are close.
  if (is_too_thin_to_filter(source)) return preparata_hong(source, find_simplex(source), workers);
  try {
    if (source.size() >= radial_insertion_from) {
      if (std::optional<Mesh> mesh = radial_insertion(source, steps_per_site, workers)) return mesh;
    }
    return quickhull_within(source, Budget(steps_per_site * source.size()), simplex);
  } catch (const OverBudget&) {
    return preparata_hong(source, find_simplex(source), workers);
  }
}

// 4. Canonical form. A guide does without it.

Polyhedron many_points_hull(const Source<3>& source, const Workers& workers) {
  Simplex simplex{};
  std::optional<Mesh> mesh = mesh_within(source, usual_allowance(source.size()), workers, simplex);
  if (!mesh) return degenerate_hull(source, simplex, tuned_hull, workers);
  return canonical_form(std::move(*mesh), workers);
}

std::optional<Outline<2>> outline_by_size(const Source<2>& source, const Workers& workers) {
  return hull_by_size(source, workers).outline();
}

std::optional<Outline<3>> outline_by_size(const Source<3>& source, const Workers& workers) {
  const auto scaled = Rescaling<3>::of(source);
  Simplex simplex{};
  const std::optional<Mesh> mesh = mesh_within(scaled ? scaled->source() : source,
                                               usual_allowance(source.size()), workers, simplex);
  if (!mesh) return std::nullopt;
  Outline<3> outline = mesh->outline();
  if (scaled) {
    for (Site3& site : outline.sites) site.point = scaled->restored(site.point);
  }
  return outline;
}

template std::optional<Sites<2>> find_candidates(const Source<2>&, const Workers&);
template std::optional<Sites<3>> find_candidates(const Source<3>&, const Workers&);
template std::optional<Outline<2>> find_guide(const Sites<2>&, const Workers&);
template std::optional<Outline<3>> find_guide(const Sites<3>&, const Workers&);

}  // namespace taut::detail
