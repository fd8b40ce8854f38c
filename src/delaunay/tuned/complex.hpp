// A Delaunay triangulation of the plane or of space while it grows, in flat 32-bit arrays.
//
// Each side of the hull is joined to one more site, the ghost, so that every cell has all its
// neighbours. The ghost's coordinates are NaN: no filter is sure of it, and so only the code behind
// the filters has to look for it.
#pragma once

#include <array>
#include <atomic>
#include <cstdint>

#include "base/rounds.hpp"
#include "exact/spheres.hpp"
#include "general/mesh/limit.hpp"

namespace taut::detail::triangulating {

/// 4 * cell + k: the side of a cell that is opposite its corner k.
using Facet = std::uint32_t;

/// One for each corner of a cell.
template <std::size_t D>
using Cell = std::array<std::uint32_t, D + 1>;

/// The place of corner j of the side opposite corner k. Putting k before them keeps the
/// orientation.
template <std::size_t D>
constexpr std::uint32_t place_in_side(std::uint32_t k, std::uint32_t j) {
  return D == 3 ? k ^ (j + 1) : 0b01'00'10'01 >> 2 * (k + j) & 3;
}

/// Distinct points in the order of their insertion. The first D + 1 span a simplex, and the ghost
/// comes last.
template <std::size_t D>
struct Queue {
  Buffer<Point<D>> points;
  Buffer<std::uint32_t> indices;
  Rounds rounds;

  [[nodiscard]] std::uint32_t ghost() const {
    return static_cast<std::uint32_t>(indices.size() - 1);
  }
};

template <std::size_t D>
struct Complex : Queue<D> {
  bool is_furthest;
  general::FacetLimit limit;
  /// Sites of positive orientation, with the ghost taken as a point beyond the hull.
  Buffer<Cell<D>> cells = {};
  /// The `Facet` across each side. The first is `none` in a slot that is not in use. They are held
  /// apart from the corners, so that each can be let go as it is written out.
  Buffer<Cell<D>> twins = {};
  /// For each site, a note by whoever is filling a cavity that it is on.
  Buffer<std::uint32_t> notes = {};
  /// Threads write it, so it stands apart from what they read.
  alignas(128) std::atomic<std::uint32_t> slots_used = 0;

  [[nodiscard]] std::uint32_t slots() const { return slots_used; }
  [[nodiscard]] const Cell<D>& corners(std::uint32_t slot) const { return cells[slot]; }
  [[nodiscard]] bool is_alive(std::uint32_t slot) const { return twins[slot][0] != none; }
  void resize(std::size_t size) {
    cells.resize(size);
    twins.resize(size);
  }
  void end_round(Range /*round*/) {}

  /// D + 1 in a cell that is finite.
  [[nodiscard]] std::uint32_t place_of_ghost(const Cell<D>& cell) const {
    std::uint32_t k = 0;
    while (k <= D && cell[k] != this->ghost()) ++k;
    return k;
  }
};

}  // namespace taut::detail::triangulating
