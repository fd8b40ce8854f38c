// Seeded families of points of any width, most of them degenerate.
#pragma once

#include "support/families.hpp"
#include "taut/point_view.hpp"
#include "taut/rows.hpp"

namespace taut::test {

using Cloud = Rows<double>;

inline PointViewN view_of(const Cloud& cloud) {
  return {cloud.entries().data(), cloud.size(), cloud.width()};
}

struct CloudFamily {
  std::string name;
  void (*draw)(Random&, std::span<double> point);
  /// Nearly every predicate needs long integers, so tests keep these small.
  bool is_slow = false;

  [[nodiscard]] Cloud points(std::size_t count, std::size_t width, std::uint64_t seed) const;

  friend std::ostream& operator<<(std::ostream& out, const CloudFamily& f) { return out << f.name; }
};

const std::vector<CloudFamily>& cloud_families();
const CloudFamily& cloud_family(const std::string& name);

/// All the points whose coordinates are whole, from 0 to `side - 1`.
Cloud lattice(std::size_t side, std::size_t width);

/// The vertices of a cyclic polytope: (t, t^2, ...) for whole t from 0.
Cloud cyclic(int count, std::size_t width);

/// Under a rotation that is rounded.
Cloud rotated(const Cloud& cloud, std::uint64_t seed);

}  // namespace taut::test
