#include "search/witnesses.hpp"

#include <algorithm>

namespace taut::detail {

void Witnesses::reduce_to_ring() {
  std::sort(points_.begin(), points_.end(), by_x);
  std::vector<Vertex> upper = points_;
  keep_chain(points_, Facing::lower);
  keep_chain(upper, Facing::upper);
  points_ = close_ring(std::move(points_), upper);
}

Location Witnesses::locate(const Point2& q) {
  reduce_to_ring();
  return locate_in_ring(
      points_.size(), [&](std::size_t i) { return points_[i].point; }, q);
}

std::optional<std::array<Vertex, 2>> Witnesses::tangents(const Point2& q) {
  if (locate(q) != Location::outside || points_.empty()) return std::nullopt;
  std::array found{points_[0], points_[0]};
  for (const Vertex& vertex : points_) {
    for (std::size_t k = 0; k < 2; ++k) {
      const Side where = side(q, found[k].point, vertex.point);
      const bool is_nearer = precedes(q, vertex.point) == precedes(vertex.point, found[k].point);
      if (where == Side::on ? is_nearer : where == (k == 0 ? Side::right : Side::left))
        found[k] = vertex;
    }
  }
  return found;
}

std::optional<std::array<Edge, 2>> Witnesses::bridges(const Point2& a, const Point2& b) {
  reduce_to_ring();
  std::vector<Side> sides;
  sides.reserve(points_.size());
  for (const Vertex& vertex : points_) sides.push_back(side(a, b, vertex.point));
  const auto count = [&](Side which) {
    return static_cast<std::size_t>(std::count(sides.begin(), sides.end(), which));
  };
  if (count(Side::left) == sides.size() || count(Side::right) == sides.size()) return std::nullopt;
  if (count(Side::on) == sides.size()) {
    const Edge along{points_[0], points_.back()};
    const Edge back{along.to, along.from};
    return precedes(a, b) ? std::array{along, back} : std::array{back, along};
  }
  const bool on_counts_as_left = count(Side::left) == 0;
  const auto is_left = [&](std::size_t i) {
    return sides[i] == Side::left || (sides[i] == Side::on && on_counts_as_left);
  };
  std::array<Edge, 2> found{};
  for (std::size_t to = 0, from = sides.size() - 1; to < sides.size(); from = to++) {
    if (is_left(from) != is_left(to)) found[is_left(from) ? 0 : 1] = {points_[from], points_[to]};
  }
  return found;
}

}  // namespace taut::detail
