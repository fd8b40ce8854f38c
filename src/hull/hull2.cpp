#include "taut/hull2.hpp"

#include <algorithm>

#include "hull/factory.hpp"
#include "hull/sizes.hpp"
#include "search/chain_queries.hpp"
#include "search/ring_pieces.hpp"
#include "system/float_mode.hpp"
#include "taut/changing_hull.hpp"

namespace taut {

int Hull2::dimension() const {
  return static_cast<int>(std::min<std::size_t>(vertices_.size(), 3)) - 1;
}

double Hull2::area() const { return detail::area(vertices_); }

double Hull2::perimeter() const { return detail::perimeter(vertices_); }

Vertex Hull2::extreme(Point2 direction) const {
  return detail::in_float_mode(
      [&] { return detail::extreme(detail::RingPieces(*this), direction); });
}

std::optional<std::array<Vertex, 2>> Hull2::tangents(Point2 q) const {
  return detail::in_float_mode([&] { return detail::tangents(detail::RingPieces(*this), q); });
}

std::optional<std::array<Edge, 2>> Hull2::bridges(Point2 a, Point2 b) const {
  return detail::in_float_mode([&] { return detail::bridges(detail::RingPieces(*this), a, b); });
}

Hull2 ChangingHull::hull() const {
  const std::vector<Vertex> own = vertices();
  const auto site_at = [&](std::size_t i) { return detail::Site2{own[i].point, own[i].id}; };
  return detail::HullFactory::make(detail::Ring::of(own.size(), site_at), size(),
                                   Precision::doubles);
}

}  // namespace taut
