// The vector pass: tests points against one ball or cube, as fast as memory delivers them.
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

}  // namespace taut::detail
