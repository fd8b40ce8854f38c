#include "shape/enclosing/cage.hpp"

#include <bit>

#include "hull/tuned/path.hpp"
#include "shape/tidy/vectors.hpp"

namespace taut::detail {
namespace {

Vector<2> normal_of(const Matrix<2>& rows) {
  return {rows[1][1] - rows[0][1], rows[0][0] - rows[1][0]};
}

Vector<3> normal_of(const Matrix<3>& rows) { return unit_normal(rows[0], rows[1], rows[2]); }

}  // namespace

template <std::size_t D>
std::optional<Cage<D>> Cage<D>::of(std::span<const Vector<D>> points) {
  std::vector<Point<D>> plain;
  for (const Vector<D>& p : points) {
    if (!(dot(p, p) < 0x1p200)) return std::nullopt;
    plain.push_back(std::bit_cast<Point<D>>(p));
  }
  std::optional<Outline<D>> outline = outline_by_size(Source<D>(plain), Workers());
  if (!outline) return std::nullopt;
  Cage cage{std::move(*outline), {}, {}, {}};
  for (const Site<D>& site : cage.outline.sites) cage.corners.push_back(coordinates(site.point));
  for (const auto& facet : cage.outline.facets) {
    const Matrix<D> rows = facet.rows(cage.corners);
    const Vector<D> normal = normal_of(rows);
    const double height = dot(normal, rows[0]);
    if (!(height > 0x1p-20 * std::sqrt(dot(normal, normal)))) return std::nullopt;
    cage.poles.push_back(scaled(normal, 1 / height));
    cage.walls.push_back(cofactors(rows));
  }
  return cage;
}

template <std::size_t D>
std::uint32_t Cage<D>::facet_toward(const Vector<D>& point, std::uint32_t facet) const {
  // On a convex shape no facet comes twice, but for rounding; and then any of those will do.
  for (std::size_t steps = 0; steps < walls.size(); ++steps) {
    const Vector<D> sides = multiply(walls[facet], point);
    const auto worst = std::min_element(sides.begin(), sides.end());
    if (*worst >= -0x1p-48) break;
    facet = outline.facets[facet].neighbours[worst - sides.begin()];
  }
  return facet;
}

template struct Cage<2>;
template struct Cage<3>;

}  // namespace taut::detail
