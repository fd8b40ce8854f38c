// Hulls of input that comes in blocks, in memory that follows the hull and not the input.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <type_traits>
#include <vector>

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

/// The same for one hull for each group, computed in parallel. Groups are numbered from 0. A hull's
/// indices are positions in the whole input, and its `input_size()` counts its own group.
template <std::size_t Dimension>
class GroupAccumulator {
 public:
  using Hull = typename HullAccumulator<Dimension>::Hull;

  explicit GroupAccumulator(const Options& options = {});
  GroupAccumulator(GroupAccumulator&&) noexcept;
  GroupAccumulator& operator=(GroupAccumulator&&) noexcept;
  ~GroupAccumulator();

  /// `groups` has a number for each point.
  void add(PointView<Dimension> points, std::span<const std::uint32_t> groups);

  /// Up to the highest group seen; one that had no points has the empty hull.
  [[nodiscard]] std::vector<Hull> hulls() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

using HullAccumulator2 = HullAccumulator<2>;
using HullAccumulator3 = HullAccumulator<3>;

/// What a `GroupAccumulator` gives for a single block: many small hulls at once.
[[nodiscard]] std::vector<Hull2> grouped_hulls(PointView2 points,
                                               std::span<const std::uint32_t> groups,
                                               const Options& options = {});
[[nodiscard]] std::vector<Hull3> grouped_hulls(PointView3 points,
                                               std::span<const std::uint32_t> groups,
                                               const Options& options = {});

}  // namespace taut
