// A closed convex surface of triangles, in flat 32-bit arrays.
//
// No triangle has zero area. Neighbours may be coplanar, and a vertex may lie inside a face or an
// edge of the hull; the canonical form removes both.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "base/buffer.hpp"
#include "base/none.hpp"
#include "base/site.hpp"
#include "cull/outline.hpp"
#include "exact/predicates.hpp"

namespace taut::detail {

/// 4 * triangle + k: the side that runs from corner k to the next corner.
using HalfEdge = std::uint32_t;

inline HalfEdge half_edge(std::uint32_t triangle, std::uint32_t k) { return 4 * triangle + k; }
inline std::uint32_t triangle_of(HalfEdge edge) { return edge / 4; }
inline HalfEdge next_edge(HalfEdge edge) { return edge % 4 == 2 ? edge - 2 : edge + 1; }
inline HalfEdge previous_edge(HalfEdge edge) { return edge % 4 == 0 ? edge + 2 : edge - 1; }

/// Positions in the mesh's sites, counter-clockwise seen from outside.
using Corners = std::array<std::uint32_t, 3>;

/// The same triangle, from its lowest corner.
inline Corners from_lowest(const Corners& corners) {
  const auto [a, b, c] = corners;
  const std::array cycle{a, b, c, a, b};
  const std::uint32_t lowest = std::min({a, b, c});
  const std::size_t k = (b == lowest ? 1 : 0) + (c == lowest ? 2 : 0);
  return {lowest, cycle[k + 1], cycle[k + 2]};
}

struct Triangle {
  Corners corners;
  bool alive;
  std::array<HalfEdge, 3> twins;
  /// For the algorithm that is building the mesh.
  std::uint32_t note;
};

struct Mesh {
  /// Half-edges number eight to a site.
  static constexpr std::size_t most_sites = (std::size_t{1} << 29) - 1;

  /// No triangles yet, and two slots for each site: a closed surface never needs more.
  explicit Mesh(Sites<3> all_sites);

  Sites<3> sites;
  Buffer<Triangle> triangles;
  /// Slots below this hold a triangle, alive or not.
  std::uint32_t slots_used = 0;
  /// Set by an algorithm that knows that no neighbours are coplanar.
  bool is_strictly_convex = false;

  [[nodiscard]] const Point3& point(std::uint32_t site) const { return sites[site].point; }
  [[nodiscard]] std::uint32_t origin(HalfEdge edge) const {
    return triangles[triangle_of(edge)].corners[edge % 4];
  }
  [[nodiscard]] HalfEdge twin(HalfEdge edge) const {
    return triangles[triangle_of(edge)].twins[edge % 4];
  }
  void link(HalfEdge a, HalfEdge b) {
    triangles[triangle_of(a)].twins[a % 4] = b;
    triangles[triangle_of(b)].twins[b % 4] = a;
  }

  [[nodiscard]] Level level_of(const Point3& p, const Triangle& triangle) const {
    const auto& [a, b, c] = triangle.corners;
    return level(point(a), point(b), point(c), p);
  }

  /// For an `event`: the corners of some triangles.
  template <class Slots>
  [[nodiscard]] auto shown(const Slots& slots) const {
    return [this, slots](const auto& show) {
      for (const std::uint32_t t : slots) {
        const auto& [a, b, c] = triangles[t].corners;
        show(std::array{point(a), point(b), point(c)});
      }
    };
  }

  /// Makes slots 0 to 3 the surface of four sites that are not coplanar.
  void start(std::array<std::uint32_t, 4> corners);

  /// Makes the first slots a copy of `outline`, whose sites must be the mesh's first.
  void start(const Outline<3>& outline);

  /// Makes the first slots these triangles, which close a surface. O(n log n) at worst.
  void start(std::span<const Corners> surface);

  /// The triangles that are alive and their corners, renumbered without gaps.
  [[nodiscard]] Outline<3> outline() const;
};

/// Throws unless a mesh can number `sites` sites.
void require_mesh_capacity(std::size_t sites);

}  // namespace taut::detail
