// Chew, "Building Voronoi diagrams for convex polygons in linear expected time".
//
// Corners are taken out in random order and put back in reverse, each as an ear whose base is then
// flipped for as long as that pays. In a convex polygon every flip is legal, so rounding can make
// the triangles worse but never wrong.
#include "shape/tidy/triangulate.hpp"

#include <numeric>

#include "base/random.hpp"
#include "exact/numbers/scaling.hpp"
#include "shape/tidy/vectors.hpp"

namespace taut::detail {
namespace {

/// Whether the angles that face the diagonal ac of abcd add up to clearly more than a half turn.
/// Cocircular corners must not flip back and forth on rounding.
bool should_flip(std::array<Point3, 4> corners) {
  count_steps();
  if (const double size = norm(minus(coordinates(corners[0]), coordinates(corners[2])));
      !(size > 0x1p-150 && size < 0x1p150))
    bring_to_scale(corners);
  const auto angle_at = [&](std::size_t k) {
    const Vector<3> s = minus(coordinates(corners[0]), coordinates(corners[k]));
    const Vector<3> t = minus(coordinates(corners[2]), coordinates(corners[k]));
    return std::pair(norm(cross(s, t)), dot(s, t));
  };
  const auto [sine_b, cosine_b] = angle_at(1);
  const auto [sine_d, cosine_d] = angle_at(3);
  return sine_b * cosine_d + cosine_b * sine_d <
         -0x1p-10 * (sine_b * std::abs(cosine_d) + std::abs(cosine_b) * sine_d);
}

class Chew {
 public:
  Chew(Face polygon, std::span<const Point3> vertices)
      : polygon_(polygon), vertices_(vertices), corners_(polygon.size()) {}

  void run(std::vector<Corners>& triangles) {
    const auto size = static_cast<std::uint32_t>(polygon_.size());
    std::vector<std::uint32_t> order(size);
    std::iota(order.begin(), order.end(), 0);
    for (std::uint32_t i = 0; i < size; ++i) {
      corners_[i] = {(i + size - 1) % size, (i + 1) % size, none};
      std::swap(order[i], order[random_below(i + 1, i)]);
    }
    for (std::uint32_t i = size - 1; i >= 2; --i) {
      const Corner& gone = corners_[order[i]];
      corners_[gone.previous].next = gone.next;
      corners_[gone.next].previous = gone.previous;
    }
    cells_.reserve(size - 2);
    for (std::uint32_t i = 2; i < size; ++i) {
      checkpoint(i);
      add_ear(order[i]);
    }
    // Each is entered by its last side.
    for (pending_.assign(1, corners_[0].side); !pending_.empty();) {
      const HalfEdge last = pending_.back();
      pending_.pop_back();
      const std::array sides{next_edge(last), previous_edge(last), last};
      triangles.push_back(
          {polygon_[origin(sides[0])], polygon_[origin(sides[1])], polygon_[origin(last)]});
      for (const HalfEdge side : std::span(sides).first(2)) {
        if (twin(side) != none) pending_.push_back(twin(side));
      }
    }
  }

 private:
  struct Corner {
    std::uint32_t previous, next;
    /// The side from it to the next corner that is back.
    HalfEdge side;
  };

  [[nodiscard]] std::uint32_t origin(HalfEdge edge) const {
    return cells_[triangle_of(edge)].corners[edge % 4];
  }
  HalfEdge& twin(HalfEdge edge) { return cells_[triangle_of(edge)].twins[edge % 4]; }

  /// `other` is none on the polygon's boundary.
  void link(HalfEdge edge, HalfEdge other) {
    twin(edge) = other;
    (other == none ? corners_[origin(edge)].side : twin(other)) = edge;
  }

  /// Each new triangle starts from the ear's tip, so its side 1 is the one to test.
  void add_ear(std::uint32_t tip) {
    const auto ear = static_cast<std::uint32_t>(cells_.size());
    const Corner corner = corners_[tip];
    cells_.push_back({{tip, corner.next, corner.previous}, true, {}, none});
    link(half_edge(ear, 1), corners_[corner.previous].side);
    link(half_edge(ear, 0), none);
    link(half_edge(ear, 2), none);
    for (pending_.assign(1, ear); !pending_.empty();) {
      const std::uint32_t t = pending_.back();
      const HalfEdge base = cells_[t].twins[1];
      if (base == none || !flip(t, base)) {
        pending_.pop_back();
      } else {
        pending_.push_back(triangle_of(base));
      }
    }
  }

  bool flip(std::uint32_t t, HalfEdge base) {
    const auto [tip, a, b] = cells_[t].corners;
    const std::uint32_t far = origin(previous_edge(base));
    const auto point = [&](std::uint32_t place) { return vertices_[polygon_[place]]; };
    if (!should_flip({point(a), point(far), point(b), point(tip)})) return false;
    const std::uint32_t u = triangle_of(base);
    const std::array outer{twin(next_edge(base)), twin(previous_edge(base)), cells_[t].twins[2]};
    cells_[t].corners = {tip, a, far};
    cells_[u].corners = {tip, far, b};
    link(half_edge(t, 1), outer[0]);
    link(half_edge(u, 1), outer[1]);
    link(half_edge(u, 2), outer[2]);
    link(half_edge(t, 2), half_edge(u, 0));
    return true;
  }

  Face polygon_;
  std::span<const Point3> vertices_;
  std::vector<Corner> corners_;
  std::vector<Triangle> cells_;
  std::vector<std::uint32_t> pending_;
};

}  // namespace

void triangulate(Face polygon, std::span<const Point3> vertices, std::vector<Corners>& triangles) {
  if (polygon.size() > 4) return Chew(polygon, vertices).run(triangles);
  const bool is_flipped =
      polygon.size() == 4 && should_flip({vertices[polygon[0]], vertices[polygon[1]],
                                          vertices[polygon[2]], vertices[polygon[3]]});
  triangles.push_back({polygon[0], polygon[1], polygon[is_flipped ? 3 : 2]});
  if (polygon.size() == 4)
    triangles.push_back({polygon[is_flipped ? 1 : 0], polygon[2], polygon[3]});
}

}  // namespace taut::detail
