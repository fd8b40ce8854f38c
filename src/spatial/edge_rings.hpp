// A convex polytope as its graph: round each vertex, a ring of the edges that leave it,
// counter-clockwise seen from outside. Unlike a mesh of triangles, it can also hold a lone segment
// or triangle, and an edge whose two faces are both being replaced.
#pragma once

#include <cstdint>

#include "base/workers.hpp"
#include "spatial/mesh.hpp"

namespace taut::detail {

/// A directed edge. Its reverse is the same number with the last bit flipped.
using Arc = std::uint32_t;

inline Arc reverse(Arc arc) { return arc ^ 1; }

/// Unused edges, chained through their arcs. The sub-hulls of disjoint sites have disjoint lists.
struct SpareEdges {
  Arc head = none, tail = none;
};

class EdgeRings {
 public:
  /// Three edges to a vertex: a polytope never needs more.
  explicit EdgeRings(std::size_t vertices) : arcs_(6 * vertices), leaving_(vertices) {}

  [[nodiscard]] std::uint32_t head(Arc arc) const { return arcs_[arc].head; }
  [[nodiscard]] std::uint32_t tail(Arc arc) const { return arcs_[reverse(arc)].head; }
  /// The next arc round the tail: counter-clockwise for `way` 0, clockwise for 1.
  [[nodiscard]] Arc turn(Arc arc, std::size_t way = 0) const { return arcs_[arc].turns[way]; }
  [[nodiscard]] Arc leaving(std::uint32_t vertex) const { return leaving_[vertex]; }

  /// Makes `after` follow `arc` round their tail, going `way`.
  void link(Arc arc, Arc after, std::size_t way = 0) {
    arcs_[arc].turns[way] = after;
    arcs_[after].turns[1 - way] = arc;
  }

  /// The edges that belong to a range of vertices, all unused.
  SpareEdges share_of(Range vertices) {
    SpareEdges spare;
    for (std::size_t edge = 3 * vertices.end; edge-- > 3 * vertices.begin;) {
      release(static_cast<Arc>(2 * edge), spare);
    }
    return spare;
  }

  /// A new edge, not yet in either ring.
  Arc connect(std::uint32_t from, std::uint32_t to, SpareEdges& spare) {
    const Arc arc = std::exchange(spare.head, arcs_[spare.head].head);
    arcs_[arc].head = to;
    arcs_[reverse(arc)].head = from;
    leaving_[from] = arc;
    leaving_[to] = reverse(arc);
    return arc;
  }

  /// Leaves the rings readable, so that a flood can still pass over the edge.
  void release(Arc arc, SpareEdges& spare) {
    arc &= ~Arc{1};
    if (spare.head == none) spare.tail = arc;
    arcs_[arc].head = std::exchange(spare.head, arc);
    arcs_[reverse(arc)].head = none;
  }

  [[nodiscard]] bool is_released(Arc arc) const { return arcs_[arc | 1].head == none; }

  SpareEdges join(SpareEdges a, SpareEdges b) {
    if (a.head == none || b.head == none) return a.head == none ? b : a;
    arcs_[a.tail].head = b.head;
    return {a.head, b.tail};
  }

  /// The triangles between each arc in use and the next.
  [[nodiscard]] Mesh to_mesh(Buffer<Site3> sites) const {
    Mesh mesh(std::move(sites));
    std::vector<HalfEdge> half_edge_of(arcs_.size(), none);
    for (Arc first = 0; first < arcs_.size(); ++first) {
      if (is_released(first) || half_edge_of[first] != none) continue;
      const std::uint32_t t = mesh.slots_used++;
      mesh.triangles[t] = {{}, true, {}, none};
      Arc arc = first;
      for (std::uint32_t k = 0; k < 3; ++k, arc = turn(reverse(arc), 1)) {
        mesh.triangles[t].corners[k] = tail(arc);
        half_edge_of[arc] = half_edge(t, k);
        if (half_edge_of[reverse(arc)] != none)
          mesh.link(half_edge(t, k), half_edge_of[reverse(arc)]);
      }
    }
    return mesh;
  }

 private:
  struct Entry {
    std::uint32_t head;
    std::array<Arc, 2> turns;
  };

  Buffer<Entry> arcs_;
  Buffer<Arc> leaving_;
};

}  // namespace taut::detail
