// An affine map, by which a file puts a part or a scan in its place.
#pragma once

#include <array>

namespace taut::detail {

struct Placement {
  using Vector = std::array<double, 3>;

  /// Where the three axes go, and then the origin.
  std::array<Vector, 4> columns{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}}};

  [[nodiscard]] Vector turn(const Vector& v) const {
    Vector turned{};
    for (std::size_t k = 0; k < 3; ++k)
      turned[k] = columns[0][k] * v[0] + columns[1][k] * v[1] + columns[2][k] * v[2];
    return turned;
  }

  Vector operator()(const Vector& point) const {
    Vector placed = turn(point);
    for (std::size_t k = 0; k < 3; ++k) placed[k] += columns[3][k];
    return placed;
  }

  /// First `inner`, then this.
  [[nodiscard]] Placement after(const Placement& inner) const {
    const auto& [x, y, z, origin] = inner.columns;
    return {{turn(x), turn(y), turn(z), (*this)(origin)}};
  }
};

}  // namespace taut::detail
