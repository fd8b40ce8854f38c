// One hull for each group of points, computed in parallel. Groups are numbered from 0. A hull's
// indices are positions in the whole input, and its `input_size()` counts its own group.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "taut/accumulator.hpp"

namespace taut {

/// `groups` has a number for each point. There is a hull for each number up to the highest; one
/// that has no points has the empty hull.
[[nodiscard]] std::vector<Hull2> grouped_hulls(PointView2 points,
                                               std::span<const std::uint32_t> groups,
                                               const Options& options = {});
[[nodiscard]] std::vector<Hull3> grouped_hulls(PointView3 points,
                                               std::span<const std::uint32_t> groups,
                                               const Options& options = {});
[[nodiscard]] std::vector<HullN> grouped_hulls(PointViewN points,
                                               std::span<const std::uint32_t> groups,
                                               const Options& options = {});

/// The same for input that comes in blocks, as a `HullAccumulator` takes it.
template <std::size_t Dimension>
class GroupAccumulator {
 public:
  using Hull = typename HullAccumulator<Dimension>::Hull;

  explicit GroupAccumulator(const Options& options = {});
  GroupAccumulator(GroupAccumulator&&) noexcept;
  GroupAccumulator& operator=(GroupAccumulator&&) noexcept;
  ~GroupAccumulator();

  void add(PointView<Dimension> points, std::span<const std::uint32_t> groups);

  [[nodiscard]] std::vector<Hull> hulls() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// The same for points of any width.
class GroupAccumulatorN {
 public:
  using Hull = HullN;

  explicit GroupAccumulatorN(std::size_t width, const Options& options = {});
  GroupAccumulatorN(GroupAccumulatorN&&) noexcept;
  GroupAccumulatorN& operator=(GroupAccumulatorN&&) noexcept;
  ~GroupAccumulatorN();

  void add(PointViewN points, std::span<const std::uint32_t> groups);

  [[nodiscard]] std::vector<HullN> hulls() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace taut
