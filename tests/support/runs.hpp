// Families that stay degenerate for a long run of consecutive points.
#pragma once

#include <string_view>
#include <vector>

#include "support/families.hpp"

namespace taut::test {

struct RunKind {
  std::string_view name;
  /// Point `i` of `length`, in a frame where the run has z = 0, and y >= 0.
  Point3 (*draw)(Random&, int i, int length);
};

const std::vector<RunKind>& run_kinds();

/// A run from at most a quarter of `size` to over twice it, with other points before and after. By
/// the seed those are none, few or many; they leave the run on the boundary or enclose it; and the
/// whole is upright or slanted. The x and y alone make a planar input of the same kind.
std::vector<Point3> run_across(const RunKind& kind, std::size_t size, std::uint64_t seed);

std::vector<Point2> shadows_of(const std::vector<Point3>& points);

}  // namespace taut::test
