// What a hull of any width must be, from cddlib's planes and rational arithmetic.
#pragma once

#include <gtest/gtest.h>

#include "support/cdd.hpp"
#include "taut/hull_n.hpp"
#include "taut/options.hpp"

namespace taut::test {

inline constexpr std::array general_algorithms{Algorithm::automatic, Algorithm::quickhull,
                                               Algorithm::incremental, Algorithm::gift_wrapping,
                                               Algorithm::chan};

class PolytopeOracle {
 public:
  /// Of one or more points.
  explicit PolytopeOracle(const Cloud& points);

  [[nodiscard]] const std::vector<std::int64_t>& indices() const { return indices_; }
  [[nodiscard]] Location locate(std::span<const double> point) const;
  [[nodiscard]] testing::AssertionResult agrees_with(const HullN& hull) const;

 private:
  Cloud points_;
  Constraints constraints_;
  int dimension_;
  std::vector<std::int64_t> indices_;
  std::vector<std::vector<std::uint32_t>> faces_;
};

/// That the simplices close an outward surface on the faces, and that the planes, the area, the
/// volume and the centroid are theirs to 1e-12. It needs no cddlib.
testing::AssertionResult is_measured_rightly(const HullN& hull);

/// Every algorithm, `extreme_points`, `locate` and `in_hull` against the oracle.
testing::AssertionResult all_agree_on(const CloudFamily& family, std::size_t count,
                                      std::size_t width, std::uint64_t seed);

}  // namespace taut::test
