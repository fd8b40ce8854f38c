// The vertices and edges of a solid hull, to find its extreme vertices by climbing.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "cull/linear.hpp"
#include "taut/faces.hpp"

namespace taut::detail::boxes {

/// Two vertices. Along any axis, the hull is at least as wide as they are apart.
struct Chord {
  std::uint32_t low = 0, high = 0;
};

/// One for each axis of a box.
using Chords = std::array<Chord, 3>;

class Skeleton {
 public:
  /// It refers to `points`, which stand for the vertices of the hull that has these faces.
  Skeleton(const std::vector<Vector<3>>& points, const Faces& faces);

  [[nodiscard]] Vector<3> span(const Chord& chord) const {
    return add(points_[chord.high], -1, points_[chord.low]);
  }

  /// Goes uphill from `vertex`. Rounding may stop it short of the top, so it gives lower bounds.
  [[nodiscard]] std::uint32_t climb(std::uint32_t vertex, const Vector<3>& up) const {
    double top = dot(up, points_[vertex]);
    while (true) {
      const std::uint32_t from = vertex;
      for (std::uint32_t i = starts_[from]; i < starts_[from + 1]; ++i) {
        const double height = dot(up, points_[neighbours_[i]]);
        vertex = height > top ? neighbours_[i] : vertex;
        top = height > top ? height : top;
      }
      if (vertex == from) return vertex;
    }
  }

  /// Climbs from both ends.
  [[nodiscard]] Chord stretch(const Chord& chord, const Vector<3>& axis) const {
    return {climb(chord.low, scaled(axis, -1)), climb(chord.high, axis)};
  }

  /// Looks at every vertex, so it never stops short.
  [[nodiscard]] Chord longest(const Vector<3>& axis) const;

 private:
  const std::vector<Vector<3>>& points_;
  std::vector<std::uint32_t> starts_, neighbours_;
};

}  // namespace taut::detail::boxes
