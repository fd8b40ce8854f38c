// The hull of a sample gives a table of what is inside. Only the points that it lets through get
// their sines and cosines.
#include "globe/path.hpp"

#include <cmath>

#include "base/checks/finite.hpp"
#include "base/checks/message.hpp"
#include "base/sample.hpp"
#include "globe/bands.hpp"
#include "hull/tuned/path.hpp"

namespace taut::detail {
namespace {

/// Fewer points are not worth a sample and a table.
constexpr std::size_t cull_globe_from = 512;

/// A sample of n to this power balances the cost of its hull against that of the points which it
/// lets through.
constexpr double globe_sample_power = 0.65;

bool is_in_degrees(const Point2& p) { return is_finite(p) && std::abs(p.y) <= 90; }

/// `some` are taken from `source`, which is looked through if one of them is invalid.
Cone cone_of_some(const Source<2>& some, const Source<2>& source, const Workers& workers) {
  std::vector<Spot> spots(some.size());
  workers.split(some.size(), [&](Range range) {
    for (std::size_t i = range.begin; i < range.end; ++i) {
      checkpoint(i);
      const Site2 site = some.site(i);
      if (!is_in_degrees(site.point)) require_degrees(source);
      spots[i] = {direction_of(site.point), site};
    }
  });
  return cone_of(std::move(spots));
}

Sites<2> outside_of(const Bands& bands, const Source<2>& source, const Workers& workers) {
  std::vector<Sites<2>> parts(workers.parts(source.size()));
  workers.run(parts.size(), [&](std::size_t part) {
    const Range range = piece(source.size(), parts.size(), part);
    for (std::size_t i = range.begin; i < range.end; ++i) {
      if (!bands.hold(source[i])) parts[part].push_back(source.site(i));
    }
  });
  Sites<2> all;
  append_all(
      all, parts.size(), [&](std::size_t k) -> const Sites<2>& { return parts[k]; }, workers);
  return all;
}

}  // namespace

void require_degrees(const Source<2>& source) {
  for (std::size_t i = 0; i < source.size(); ++i) {
    if (is_in_degrees(source[i])) continue;
    require_finite(source.slice({i, i + 1}));
    throw InvalidInput(message("the point at index ", source.site(i).index, " has the latitude ",
                               source[i].y,
                               ", which is past 90; the longitude comes first, so perhaps the "
                               "columns are swapped, or they are not in degrees"));
  }
}

Cone culled_cone(const Source<2>& source, const Workers& workers) {
  if (source.size() < cull_globe_from) return cone_of_some(source, source, {});
  const double drawn = std::pow(static_cast<double>(source.size()), globe_sample_power);
  Sites<2> sample;
  draw_sample(source, static_cast<std::size_t>(drawn), sample, workers);
  const auto is_valid = [](const Site2& site) { return is_in_degrees(site.point); };
  if (!std::ranges::all_of(sample, is_valid)) require_degrees(source);
  const Cone guide = culled_cone(Source<2>(sample), workers);
  if (guide.dimension() < 2 || !is_worth_culling(static_cast<double>(guide.spots.size()) / drawn))
    return cone_of_some(source, source, workers);

  Sites<2> candidates = outside_of(Bands(guide, source.size()), source, workers);
  // Those of a hemisphere or the whole globe are inside it, and yet needed.
  for (const Spot& spot : guide.spots) candidates.push_back(spot.site);
  return cone_of_some(Source<2>(candidates), source, workers);
}

GlobeHull GlobeFactory::make(Cone cone, std::size_t input_size) {
  GlobeHull hull;
  const bool has_two_ends = cone.shape == GlobeShape::half_circle || cone.shape == GlobeShape::lune;
  if (cone.shape <= GlobeShape::antipodes || has_two_ends) {
    for (std::size_t k = 0; k < cone.spots.size(); k += has_two_ends ? 2 : 1) {
      hull.vertices_.push_back(cone.spots[k].site.point);
      hull.indices_.push_back(cone.spots[k].site.index);
    }
  }
  hull.input_size_ = static_cast<std::int64_t>(input_size);
  hull.cone_ = std::make_shared<const Cone>(std::move(cone));
  return hull;
}

const Cone& GlobeFactory::cone(const GlobeHull& hull) {
  static const Cone empty;
  return hull.cone_ ? *hull.cone_ : empty;
}

}  // namespace taut::detail
