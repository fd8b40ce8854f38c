#include "spatial/mesh/simplex.hpp"

#include <optional>

#include "base/sample.hpp"
#include "base/threads/checkpoint.hpp"
#include "exact/predicates.hpp"
#include "spatial/mesh/mesh.hpp"

namespace taut::detail {
namespace {

/// The point that looks farthest by the rounded `distance`, if it `is_off` in truth; else any that
/// is; else none.
template <class Distance, class IsOff>
std::optional<std::uint32_t> find_far_point(const Source<3>& source, const Distance& distance,
                                            const IsOff& is_off) {
  const auto size = static_cast<std::uint32_t>(source.size());
  std::uint32_t best = 0;
  double farthest = 0;
  for (std::uint32_t i = 0; i < size; ++i) {
    checkpoint(i);
    const double here = distance(source[i]);
    best = here > farthest ? i : best;
    farthest = std::max(farthest, here);
  }
  if (is_off(source[best])) return best;
  for (std::uint32_t i = 0; i < size; ++i) {
    checkpoint(i);
    if (is_off(source[i])) return i;
  }
  return std::nullopt;
}

}  // namespace

Simplex find_simplex(const Source<3>& source) {
  require_mesh_capacity(source.size());
  Simplex simplex{0, {}};
  Site3 first = source.site(0);
  Site3 last = first;
  for (std::uint32_t i = 1; i < source.size(); ++i) {
    const Site3 site = source.site(i);
    if (site.point.x > first.point.x && site.point.x < last.point.x) continue;
    if (precedes(site, first)) {
      first = site;
      simplex.corners[0] = i;
    }
    if (site.point == last.point ? site.index < last.index : precedes(last.point, site.point)) {
      last = site;
      simplex.corners[1] = i;
    }
  }
  const Point3 a = first.point;
  const Point3 b = last.point;
  if (a == b) return simplex;
  simplex.dimension = 1;

  const Vector<3> along = add(coordinates(b), -1, coordinates(a));
  const auto third = find_far_point(
      source,
      [&](const Point3& p) {
        const Vector<3> normal = cross(along, add(coordinates(p), -1, coordinates(a)));
        return std::abs(normal[0]) + std::abs(normal[1]) + std::abs(normal[2]);
      },
      [&](const Point3& p) { return !collinear(a, b, p); });
  if (!third) return simplex;
  simplex.corners[++simplex.dimension] = *third;

  const Point3 c = source[*third];
  const Normal normal(a, b, c);
  const auto fourth = find_far_point(
      source, [&](const Point3& p) { return std::abs(normal.height(a, p).value); },
      [&](const Point3& p) { return level(normal.height(a, p), a, b, c, p) != Level::on; });
  if (fourth) simplex.corners[++simplex.dimension] = *fourth;
  return simplex;
}

bool looks_collinear(const Source<3>& source) {
  constexpr std::size_t probes = 16;
  const Point3 first = source[0];
  const Point3 last = source[source.size() - 1];
  if (!is_finite(first) || !is_finite(last)) return false;
  Point3 other = last;
  for (std::size_t k = 1; k < probes; ++k) {
    const Point3 probe = source[k * source.size() / probes];
    if (!is_finite(probe) || !collinear(first, other, probe)) return false;
    if (other == first) other = probe;
  }
  return true;
}

bool is_too_thin_to_filter(const Source<3>& source) {
  Sites<3> sample;
  draw_sample(source, std::min<std::size_t>(source.size(), 16), sample);
  if (!std::ranges::all_of(sample, [](const Site3& site) { return is_finite(site.point); }))
    return false;
  const Simplex simplex = find_simplex(Source<3>(sample));
  if (simplex.dimension < 3) return false;
  const auto corner = [&](std::size_t k) { return sample[simplex.corners[k]].point; };
  const Estimate volume = Normal(corner(0), corner(1), corner(2)).height(corner(0), corner(3));
  return std::abs(volume.value) < 512 * volume.error;
}

}  // namespace taut::detail
