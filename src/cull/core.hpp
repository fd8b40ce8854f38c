// The vector passes of a region: against one ball or cube, as fast as memory delivers the points,
// and then against its table.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cull/frame.hpp"

namespace taut::detail {

/// So many points stay in the first-level cache from the one pass to the other.
inline constexpr std::size_t cull_block_size = 512;

enum class CoreShape { ball, cube };

/// An open ball or cube about the centre of a frame. The hull of a sample lacks its corners most,
/// so the cube is larger for having its own cut off.
template <std::size_t D>
struct Core {
  Frame<D> frame;
  CoreShape shape;
  double radius;
  /// In the cube, the absolute coordinates add up to less than this.
  double corner_sum = 0;
};

/// Reads 64 points for each word of `outside`, and sets the bits of those not in the core. A
/// point that is not finite is never in it.
void mark_outside(const Core<2>& core, const Point2* points, std::span<std::uint64_t> outside);
void mark_outside(const Core<3>& core, const Point3* points, std::span<std::uint64_t> outside);

/// Bounds on a gauge, at the nodes of a grid on the faces of a frame's unit cube.
struct GaugeTable {
  /// Along an edge of the cube.
  std::size_t cells = 0;
  /// By face (2 * axis, plus 1 on the negative side), then row (3D only), then column.
  std::vector<float> gauges;
};

/// Sets the bits of the points whose gauge, interpolated, is not under 1, or that are not finite.
/// It reads whole groups of eight points, but clears the bits past the last point.
void mark_outside(const Frame<2>& frame, const GaugeTable& table, std::span<const Point2> points,
                  std::uint64_t* outside);
void mark_outside(const Frame<3>& frame, const GaugeTable& table, std::span<const Point3> points,
                  std::uint64_t* outside);

}  // namespace taut::detail
