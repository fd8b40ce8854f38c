#include "general/cull/cull.hpp"

#include "base/random.hpp"
#include "base/site.hpp"
#include "general/cull/ellipsoid.hpp"
#include "general/cull/orthants.hpp"

namespace taut::detail::general {
namespace {

constexpr std::size_t fewest_to_cull = 4096;
/// With more, nearly every point is near the boundary.
constexpr std::size_t widest_to_cull = 8;

/// One point at random from each of as many equal stretches; nothing if any is not finite.
std::optional<SitesN> sample_of(const PointViewN& view) {
  if (view.size() < fewest_to_cull || view.width() > widest_to_cull || view.width() < 2)
    return std::nullopt;
  Positions positions(std::clamp<std::size_t>(view.size() / 256, 512, 4096));
  for (std::size_t i = 0; i < positions.size(); ++i) {
    const Range stretch = piece(view.size(), positions.size(), i);
    positions[i] = stretch.begin + random_below(stretch.size(), i);
  }
  SitesN sample{view.width()};
  sample.add(view, positions, 0);
  return is_finite(sample.coordinates) ? std::optional(std::move(sample)) : std::nullopt;
}

/// Any positions that it gives are of finite points, and so are the rest.
std::optional<Positions> candidates(const PointViewN& view, const Workers& workers) {
  const std::optional<SitesN> sample = sample_of(view);
  if (!sample) return std::nullopt;
  std::optional<Positions> positions = outside_ellipsoid(view, sample->points(), workers);
  if (positions && 8 * positions->size() < view.size()) return positions;
  std::optional<Positions> others = not_surrounded(view, sample->points(), workers);
  if (!positions || !others) return positions ? positions : others;
  Positions both;
  std::ranges::set_intersection(*positions, *others, std::back_inserter(both));
  return both;
}

}  // namespace

void add_candidates(SitesN& sites, const PointViewN& view, std::size_t first_index,
                    const Workers& workers) {
  if (const std::optional<Positions> positions = candidates(view, workers))
    return sites.add(view, *positions, first_index);
  require_finite(view, first_index);
  sites.add(view, first_index);
}

void cull(SitesN& sites, const Workers& workers) {
  if (const std::optional<Positions> positions = candidates(sites.points().view(), workers))
    sites.keep(*positions);
}

}  // namespace taut::detail::general
