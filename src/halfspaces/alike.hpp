// Finds points that are nearly the same. Sorting along a line that no lattice follows brings just
// those together.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

#include "general/points/points.hpp"

namespace taut::detail::halfspaces {

/// A weighted sum of the coordinates, and of their sizes. The weights add up to less than 5.
struct Slanted {
  double place = 0, size = 0;
};

inline Slanted along_slant(std::span<const double> point) {
  Slanted sum;
  double weight = 1;
  for (const double coordinate : point) {
    sum.place += weight * coordinate;
    sum.size += weight * std::abs(coordinate);
    weight *= std::numbers::pi / 4;
  }
  return sum;
}

/// The largest of its coordinates' sizes.
double size_of(general::Row point);

/// Of one or more.
double median_of(std::vector<double> values);

/// Of a coordinate's size: 64 units in the last place, as in tidying.
inline constexpr double rounding = 0x1p-46;

/// How far apart some points usually lie, along an axis; by a sample of one or more.
double spread_of(general::Points points);

/// How far apart constructed points may come out that would be one if their input were not rounded.
/// That is the rounding of their coordinates, or 1e-12 of some `spread`.
struct Blur {
  double spread;

  [[nodiscard]] double at(general::Row point) const {
    return std::max(rounding * size_of(point), 0x1p-40 * spread);
  }

  [[nodiscard]] bool joins(general::Row a, general::Row b) const {
    return std::ranges::equal(
        a, b, [reach = at(a)](double x, double y) { return std::abs(x - y) <= reach; });
  }
};

/// For each of some finite points, the first of those that it blurs with and that `agree` allows.
general::Ids first_alike(general::Points points, Blur blur,
                         const std::function<bool(std::uint32_t, std::uint32_t)>& agree = {});

}  // namespace taut::detail::halfspaces
