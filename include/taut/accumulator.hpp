// Hulls of input that comes in blocks, in memory that follows the hull and not the input.
#pragma once

#include <memory>
#include <span>
#include <type_traits>

#include "taut/convex_hull.hpp"

namespace taut {

/// Keeps only the points that may be vertices. Its hull equals `convex_hull` of all the blocks end
/// to end, indices included. Under a named algorithm it has to keep every point.
template <std::size_t Dimension>
class HullAccumulator {
 public:
  using Point = std::conditional_t<Dimension == 2, Point2, Point3>;
  using Hull = std::conditional_t<Dimension == 2, Hull2, Hull3>;

  explicit HullAccumulator(const Options& options = {});
  HullAccumulator(HullAccumulator&&) noexcept;
  HullAccumulator& operator=(HullAccumulator&&) noexcept;
  ~HullAccumulator();

  /// If a point is not finite, throws `InvalidInput` with its index in the whole input, and takes
  /// none of the block.
  void add(PointView<Dimension> points);
  void add(std::span<const Point> points);

  /// Of all the points so far. More may be added afterwards.
  [[nodiscard]] Hull hull() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

using HullAccumulator2 = HullAccumulator<2>;
using HullAccumulator3 = HullAccumulator<3>;

/// The same for points of any one width.
class HullAccumulatorN {
 public:
  using Hull = HullN;

  explicit HullAccumulatorN(std::size_t width, const Options& options = {});
  HullAccumulatorN(HullAccumulatorN&&) noexcept;
  HullAccumulatorN& operator=(HullAccumulatorN&&) noexcept;
  ~HullAccumulatorN();

  void add(PointViewN points);

  [[nodiscard]] HullN hull() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace taut
