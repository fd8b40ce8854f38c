#include "shape/enclosing/bulk.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace taut::detail {
namespace {

/// D! times the volume of the cage. `slopes` get its gradient by each corner.
template <std::size_t D>
double own_volume(const Cage<D>& cage, Vectors<D>& slopes) {
  double volume = 0;
  for (std::size_t f = 0; f < cage.walls.size(); ++f) {
    const auto& corners = cage.outline.facets[f].corners;
    volume += dot(cage.walls[f][0], cage.corners[corners[0]]);
    for (std::size_t k = 0; k < D; ++k)
      slopes[corners[k]] = add(slopes[corners[k]], 1, cage.walls[f][k]);
  }
  return volume;
}

/// The same for the polar shape. Its side for a corner is a fan from the foot of the origin, with a
/// piece for each facet at that corner. Tilting a side sweeps a volume that goes by its centroid.
template <std::size_t D>
double polar_volume(const Cage<D>& cage, Vectors<D>& slopes) {
  double volume = 0;
  for (std::size_t f = 0; f < cage.walls.size(); ++f) {
    const auto& facet = cage.outline.facets[f];
    for (std::size_t k = 0; k < D; ++k) {
      const Vector<D>& q = cage.corners[facet.corners[k]];
      Matrix<D> piece{scaled(q, 1 / dot(q, q)), cage.poles[f]};
      if constexpr (D == 3) piece[2] = cage.poles[facet.neighbours[(k + 1) % 3]];
      const double size = determinant(piece) * (D == 2 && k == 1 ? -1 : 1);
      volume += size;
      for (const Vector<D>& end : piece)
        slopes[facet.corners[k]] = add(slopes[facet.corners[k]], -size, end);
    }
  }
  return volume;
}

}  // namespace

template <std::size_t D>
double enclosed_volume(const Cage<D>& cage, Parts parts) {
  Vectors<D> unused(cage.corners.size());
  return parts == Parts::corners ? own_volume(cage, unused) : polar_volume(cage, unused);
}

template <std::size_t D>
void Bulk<D>::ask_facets(const Cage<D>& cage, std::size_t count) {
  std::vector<std::uint32_t> facet_at(count);
  for (std::uint32_t f = 0; f < cage.walls.size(); ++f) {
    for (const std::uint32_t corner : cage.outline.facets[f].corners)
      facet_at[cage.source_of(corner)] = f;
  }
  for (std::uint32_t i = 0; i < points_.size(); ++i) {
    const std::uint32_t f = cage.facet_toward(points_[i], facet_at[hints_[i]]);
    hints_[i] = cage.source_of(cage.outline.facets[f].corners[0]);
    demands_.push_back({dot(cage.poles[f], points_[i]), i, f});
  }
}

template <std::size_t D>
void Bulk<D>::ask_corners(const Cage<D>& cage, std::size_t count) {
  std::vector<std::uint32_t> corner_at(count);
  for (std::uint32_t c = 0; c < cage.corners.size(); ++c) corner_at[cage.source_of(c)] = c;
  std::vector<std::vector<std::uint32_t>> around(cage.corners.size());
  for (const auto& facet : cage.outline.facets) {
    for (std::size_t k = 0; k < D; ++k)
      around[facet.corners[k]].push_back(facet.corners[(k + 1) % D]);
  }
  for (std::uint32_t i = 0; i < points_.size(); ++i) {
    // The best shapes have points in their edges, so the sides next to the nearest count too.
    const std::size_t first = demands_.size();
    std::uint32_t best = corner_at[hints_[i]];
    for (std::uint32_t before = UINT32_MAX; std::exchange(before, best) != best;) {
      demands_.resize(first);
      demands_.push_back({dot(cage.corners[before], points_[i]), i, before});
      for (const std::uint32_t other : around[before])
        demands_.push_back({dot(cage.corners[other], points_[i]), i, other});
      best = std::max_element(demands_.begin() + first, demands_.end(), [](auto& a, auto& b) {
               return a.scale < b.scale;
             })->side;
    }
    hints_[i] = cage.source_of(best);
  }
}

template <std::size_t D>
double Bulk<D>::weigh_demands(std::size_t sides) {
  double most = 0;
  for (const Demand& demand : demands_) most = std::max(most, demand.scale);
  const double negligible = most * std::max(0.25, 1 - std::ldexp(24.0, -sharpness_));
  pulls_.assign(sides, {});
  double total = 0;
  for (const auto& [scale, point, side] : demands_) {
    if (scale < negligible) continue;
    double weight = scale / most;
    for (int i = 0; i < sharpness_; ++i) weight *= weight;
    total += weight;
    pulls_[side] = add(pulls_[side], weight / scale, points_[point]);
  }
  for (Vector<D>& pull : pulls_) pull = scaled(pull, 1 / total);
  for (int i = 0; i < sharpness_; ++i) total = std::sqrt(total);
  return most * total;
}

template <std::size_t D>
double Bulk<D>::operator()(const Cage<D>& cage, std::size_t count, Vectors<D>& gradient) {
  const bool moves_corners = parts_ == Parts::corners;
  Vectors<D> slopes(cage.corners.size());
  const double volume = moves_corners ? own_volume(cage, slopes) : polar_volume(cage, slopes);
  for (Vector<D>& slope : slopes) slope = scaled(slope, 1 / volume);

  demands_.clear();
  moves_corners ? ask_facets(cage, count) : ask_corners(cage, count);
  const double scale = weigh_demands(moves_corners ? cage.poles.size() : cage.corners.size());
  for (std::size_t side = 0; side < pulls_.size(); ++side) {
    if (!moves_corners) {
      slopes[side] = add(slopes[side], D, pulls_[side]);
      continue;
    }
    // A pull on a facet is shared among its corners as its place in their cone says.
    const auto& corners = cage.outline.facets[side].corners;
    const double size = std::max(dot(cage.walls[side][0], cage.corners[corners[0]]), 0x1p-40);
    for (std::size_t k = 0; k < D; ++k) {
      const double share = dot(cage.walls[side][k], pulls_[side]) / size;
      slopes[corners[k]] = add(slopes[corners[k]], -share * D, cage.poles[side]);
    }
  }
  gradient.assign(count, {});
  for (std::uint32_t c = 0; c < slopes.size(); ++c) gradient[cage.source_of(c)] = slopes[c];
  return volume * scale * scale * (D == 3 ? scale : 1);
}

template double enclosed_volume(const Cage<2>&, Parts);
template double enclosed_volume(const Cage<3>&, Parts);
template class Bulk<2>;
template class Bulk<3>;

}  // namespace taut::detail
