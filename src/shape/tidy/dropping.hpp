// Which vertices stay. Each drop is measured against every point dropped before, so errors do not
// add up.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/random.hpp"
#include "base/threads/checkpoint.hpp"
#include "shape/tidy/ruler.hpp"
#include "taut/hull3.hpp"

namespace taut::detail {

struct Survivors {
  /// Of those that stay.
  std::vector<std::uint32_t> positions;
  /// For each of the others in order, the vector to it from the nearest point of their hull.
  std::vector<Vector<3>> offsets;
  /// If so, some of those start from a point that is near enough, but not the nearest.
  bool is_rough = false;
};

/// Of the hull of any points in the plane, counter-clockwise. It may leave two, or one.
Survivors drop_corners(std::span<const Point2> points, double tolerance);

/// Of a solid, which stays one; ascending. `normals` go with its faces. None if all stay.
std::optional<Survivors> drop_vertices(const Hull3& hull, std::span<const Vector<3>> points,
                                       std::span<const Vector<3>> normals, double tolerance);

struct Doubtful {
  std::uint32_t vertex;
  /// Dropping it makes at least this error.
  double error;
};

/// The order of the drops. The cheapest go first, so that true corners outlast the noise beside
/// them; and among the like they go at random, so that no edge or triangle collects the points of
/// many drops one by one. `try_drop(vertex, limit)` drops the vertex if that makes an error of at
/// most `limit`, and gives the error either way. Errors only grow as others go.
template <class TryDrop>
void drop_in_passes(std::vector<Doubtful> doubtful, double tolerance, const TryDrop& try_drop) {
  for (std::size_t i = 1; i < doubtful.size(); ++i)
    std::swap(doubtful[i], doubtful[random_below(i + 1, i)]);
  for (const double share : {0.0625, 0.125, 0.25, 0.5, 1.0}) {
    const double limit = share * tolerance;
    std::size_t left = 0;
    for (Doubtful each : doubtful) {
      checkpoint();
      if (each.error <= limit) each.error = try_drop(each.vertex, limit);
      if (each.error > limit && each.error <= tolerance) doubtful[left++] = each;
    }
    doubtful.resize(left);
  }
}

}  // namespace taut::detail
