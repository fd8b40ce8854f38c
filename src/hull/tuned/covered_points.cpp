#include "hull/tuned/covered_points.hpp"

#include <cfloat>

#include "base/bits.hpp"
#include "hull/tuned/lattice.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "hull/tuned/covered_points.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

/// Computed in doubles, ax + by + c is positive only for a site that is inside this side of the
/// polygon, and zero only for one that is not outside it. Off the lattice, `margin` is taken off c.
struct RoughSide {
  double a, b, c, margin;
};

RoughSide side_through(const Point2& from, const Point2& to, const Lattice& lattice) {
  double a = from.y - to.y;
  double b = to.x - from.x;
  // Four terms of under 2 reach^2 meet at most five roundings each.
  double margin = 0x1p-46 * lattice.reach * lattice.reach;
  if (a == 0 || b == 0) {  // the sum is then one difference, whose sign is exact
    const double length = std::abs(a + b);
    a /= length;
    b /= length;
    margin = 0;
  }
  const double c = -(a * from.x + b * from.y);
  if (lattice.holds(from) && lattice.holds(to)) return {a, b, c, margin};
  return {a, b, c - margin, 0};
}

HWY_INLINE hn::Mask<Tag> is_covered(const Site2* sites, std::span<const RoughSide> sides,
                                    const Lattice& lattice) {
  const Tag d;
  Lanes x;
  Lanes y;
  Lanes indices;
  hn::LoadInterleaved3(d, reinterpret_cast<const double*>(sites), x, y, indices);
  const Lanes shift = hn::Set(d, lattice.shift());
  const auto is_whole = hn::And(hn::Eq(hn::Sub(hn::Add(x, shift), shift), x),
                                hn::Eq(hn::Sub(hn::Add(y, shift), shift), y));
  Lanes least = hn::Set(d, DBL_MAX);
  Lanes second = least;
  for (const RoughSide& side : sides) {
    const Lanes c =
        hn::Sub(hn::Set(d, side.c), hn::IfThenZeroElse(is_whole, hn::Set(d, side.margin)));
    const Lanes depth = hn::MulAdd(hn::Set(d, side.a), x, hn::MulAdd(hn::Set(d, side.b), y, c));
    second = hn::Min(second, hn::Max(least, depth));
    least = hn::Min(least, depth);
  }
  const auto is_near = hn::Lt(hn::Max(hn::Abs(x), hn::Abs(y)), hn::Set(d, lattice.reach));
  // A vertex is on two sides.
  return hn::And(is_near, hn::And(hn::Ge(least, hn::Zero(d)), hn::Gt(second, hn::Zero(d))));
}

}  // namespace

void drop_covered_sites(Sites<2>& sites, std::span<const Point2> ring, const Lattice lattice) {
  const Tag d;
  std::vector<RoughSide> sides;
  for (std::size_t k = 0; k + 1 < ring.size(); ++k)
    sides.push_back(side_through(ring[k], ring[k + 1], lattice));
  Site2* kept = sites.data();
  for (std::size_t first = 0; first < sites.size(); first += 64) {
    const std::size_t size = std::min<std::size_t>(sites.size() - first, 64);
    std::uint64_t left = ~std::uint64_t{0} >> (64 - size);
    for (std::size_t i = 0; i + hn::Lanes(d) <= size; i += hn::Lanes(d))
      left &= ~(as_bits(d, is_covered(&sites[first + i], sides, lattice)) << i);
    for_each_bit(&left, size, [&](std::size_t i) { *kept++ = sites[first + i]; });
  }
  sites.resize(kept - sites.data());
}

}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(drop_covered_sites);

void drop_covered(Sites<2>& sites, std::span<const Point2> ring) {
  if (const std::optional<Lattice> lattice = Lattice::around(ring))
    HWY_DYNAMIC_DISPATCH(drop_covered_sites)(sites, ring, *lattice);
}

}  // namespace taut::detail
#endif
