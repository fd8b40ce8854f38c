#include "general/exact/plane.hpp"

#include <algorithm>
#include <numeric>

#include "base/steps.hpp"

namespace taut::detail::general {
namespace {

Flat flat_through(Points points, Ids corners) {
  const std::vector<int> units = units_of(points, corners);
  Tableau tableau(corners.size() - 1, points.width());
  fill_offsets(tableau, points, corners, units);
  tableau.reduce();
  Flat flat{std::move(corners), {}, {}};
  for (std::uint32_t axis = 0; axis < points.width(); ++axis) {
    if (tableau.is_lead(axis)) {
      flat.axes.push_back(axis);
    } else {
      flat.planes.push_back({tableau.null_vector(axis), units, points[flat.corners[0]]});
    }
  }
  return flat;
}

}  // namespace

std::vector<int> units_of(Points points, IdSpan ids) {
  std::vector<int> units(points.width(), lowest_bit(0));
  for (const std::uint32_t id : ids) {
    for (std::size_t k = 0; k < units.size(); ++k)
      units[k] = std::min(units[k], lowest_bit(points[id][k]));
  }
  std::ranges::replace(units, lowest_bit(0), 0);
  return units;
}

void fill_offsets(Tableau& tableau, Points points, IdSpan corners, const std::vector<int>& units) {
  for (std::size_t i = 1; i < corners.size(); ++i) {
    for (std::size_t k = 0; k < units.size(); ++k)
      tableau(i - 1, k) = difference(points[corners[i]][k], points[corners[0]][k], units[k]);
  }
}

ExactPlane ExactPlane::through(Points points, IdSpan corners) {
  std::vector<int> units = units_of(points, corners);
  Tableau tableau(corners.size() - 1, points.width());
  fill_offsets(tableau, points, corners, units);
  return {tableau.reduce() ? tableau.cofactors() : Integers(points.width()), std::move(units),
          points[corners[0]]};
}

Wide ExactPlane::height(Row q) const {
  count_steps();
  // A coordinate of q may be finer than the units.
  int finer = 0;
  for (std::size_t k = 0; k < q.size(); ++k) {
    if (!normal[k].is_zero()) finer = std::max(finer, units[k] - lowest_bit(q[k]));
  }
  Integer sum;
  for (std::size_t k = 0; k < q.size(); ++k) {
    if (!normal[k].is_zero() && q[k] != origin[k])
      sum = sum + difference(q[k], origin[k], units[k] - finer) * normal[k];
  }
  const Wide value = sum.rounded();
  return {value.fraction, value.exponent - finer};
}

Flat Flat::of(Points points, IdSpan ids) {
  Flat flat = flat_through(points, {ids[0]});
  for (std::size_t i = 1; i < ids.size() && !flat.planes.empty(); ++i) {
    checkpoint(i);
    if (flat.holds(points[ids[i]])) continue;
    flat.corners.push_back(ids[i]);
    flat = flat_through(points, std::move(flat.corners));
  }
  return flat;
}

bool Flat::holds(Row q) const {
  return std::ranges::all_of(planes,
                             [&](const ExactPlane& plane) { return plane.side(q) == Sign::zero; });
}

}  // namespace taut::detail::general
