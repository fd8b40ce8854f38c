#include "hull/tuned/covered_points.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

namespace taut::detail {
namespace {

/// Computed in doubles, ax + by + c is positive only for a site that is inside this side of the
/// polygon, and zero only for one that is not outside it.
struct RoughSide {
  double a, b, c;
};

/// Whether all coordinates are whole multiples of 2^-24 of `reach`, a power of two above them. Then
/// a side's sum has at most 52 bits.
bool is_on_lattice(const Sites<2>& sites, double reach) {
  const double shift = 0x1.8p52 * 0x1p-24 * reach;
  return std::ranges::all_of(sites, [&](const Site2& site) {
    const Point2& p = site.point;
    return p.x + shift - shift == p.x && p.y + shift - shift == p.y;
  });
}

RoughSide side_through(const Point2& from, const Point2& to, double margin) {
  double a = from.y - to.y;
  double b = to.x - from.x;
  if (a == 0 || b == 0) {  // the sum is then one difference, whose sign is exact
    const double length = std::abs(a + b);
    a /= length;
    b /= length;
    margin = 0;
  }
  return {a, b, -(a * from.x + b * from.y) - margin};
}

/// None if the sums might overflow or underflow.
std::vector<RoughSide> sides_of(std::span<const Point2> ring, const Sites<2>& sites) {
  double size = 0;
  for (const Site2& site : sites)
    size = std::max(size, std::max(std::abs(site.point.x), std::abs(site.point.y)));
  if (size < 0x1p-400 || size > 0x1p400) return {};
  const double reach = std::ldexp(2, std::ilogb(size));
  // Four terms of under 2 reach^2 meet at most five roundings each.
  const double margin = is_on_lattice(sites, reach) ? 0 : 0x1p-46 * reach * reach;
  std::vector<RoughSide> sides;
  for (std::size_t k = 0; k + 1 < ring.size(); ++k)
    sides.push_back(side_through(ring[k], ring[k + 1], margin));
  return sides;
}

}  // namespace

void drop_covered(Sites<2>& sites, std::span<const Point2> ring) {
  const std::vector<RoughSide> sides = sides_of(ring, sites);
  if (sides.empty()) return;
  // Blocks of columns, which the compiler takes a vector at a time.
  constexpr std::size_t block = 256;
  std::array<double, block> x{};
  std::array<double, block> y{};
  std::array<double, block> least{};
  std::array<double, block> second{};
  std::size_t kept = 0;
  for (std::size_t first = 0; first < sites.size(); first += block) {
    const std::size_t count = std::min(block, sites.size() - first);
    for (std::size_t i = 0; i < count; ++i) {
      x[i] = sites[first + i].point.x;
      y[i] = sites[first + i].point.y;
    }
    least.fill(DBL_MAX);
    second.fill(DBL_MAX);
    for (const RoughSide side : sides) {
      for (std::size_t i = 0; i < block; ++i) {
        const double depth = side.a * x[i] + side.b * y[i] + side.c;
        const double old_least = least[i];
        const double old_second = second[i];
        second[i] = std::min(old_second, std::max(old_least, depth));
        least[i] = std::min(old_least, depth);
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      // A vertex is on two sides.
      if (least[i] < 0 || second[i] <= 0) sites[kept++] = sites[first + i];
    }
  }
  sites.resize(kept);
}

}  // namespace taut::detail
