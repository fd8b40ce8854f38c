// A region that is provably strictly inside a hull, and quick to test.
//
// The gauge of a convex body about the origin, g(q), is the factor by which the body must be
// scaled to reach q; q is strictly inside where g < 1. It is convex, and linear along each ray. So
// a table of g on a grid over the faces of the unit cube, interpolated, bounds it from above in
// every direction: tightly for round and for flat-sided hulls alike. The ball or cube that fits
// inside (the core) takes most points before the table is needed.
#pragma once

#include <optional>

#include "base/source.hpp"
#include "base/threads/workers.hpp"
#include "cull/core.hpp"

namespace taut::detail {

template <std::size_t D>
class Region {
 public:
  /// A region inside `outline`, as fine as testing `workload` points is worth. There is none if
  /// rounded arithmetic cannot prove one.
  static std::optional<Region> inside(const Outline<D>& outline, std::size_t workload,
                                      const Workers& workers = {});

  /// Appends the sites of `range` that the region does not hold, in order. They include every point
  /// that is on or outside the hull, or is not finite.
  void keep_outside(const Source<D>& source, Range range, Sites<D>& kept) const;

 private:
  Region() = default;

  Core<D> core_;
  /// Margin included.
  GaugeTable table_;
};

}  // namespace taut::detail
