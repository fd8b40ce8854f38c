// The vector passes of a region: against one ball or cube, as fast as memory delivers the points,
// and then to the cells of its table.
#pragma once

#include <cstdint>
#include <span>

#include "cull/frame.hpp"

namespace taut::detail {

enum class CoreShape { ball, cube };

/// An open ball or cube about the centre of a frame.
template <std::size_t D>
struct Core {
  Frame<D> frame;
  CoreShape shape;
  double radius;
};

/// Reads 64 points for each word of `outside`, and sets the bits of those not in the core. A
/// point that is not finite is never in it.
void mark_outside(const Core<2>& core, const Point2* points, std::span<std::uint64_t> outside);
void mark_outside(const Core<3>& core, const Point3* points, std::span<std::uint64_t> outside);

/// Where the rays through some points cross a grid on the faces of the frame's unit cube.
struct GridPlaces {
  static constexpr std::size_t capacity = 512;
  using Column = std::array<double, capacity>;

  /// The largest absolute coordinate. It is vast for a point that is far away or not finite.
  Column size;
  /// The number of the cell's first node: by face (2 * axis, plus 1 on the negative side), then row
  /// (3D only), then column.
  Column node;
  /// The shares of the way through the cell.
  Column across, up;
};

/// Reads whole groups of eight points. The grid has `cells` cells along an edge of the cube.
void place_on_grid(const Frame<2>& frame, std::size_t cells, std::span<const Point2> points,
                   GridPlaces& places);
void place_on_grid(const Frame<3>& frame, std::size_t cells, std::span<const Point3> points,
                   GridPlaces& places);

}  // namespace taut::detail
