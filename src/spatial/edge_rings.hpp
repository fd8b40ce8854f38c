// A convex polytope as its graph: round each vertex, a ring of the edges that leave it,
// counter-clockwise seen from outside. Unlike a mesh of triangles, it can also hold a lone segment
// or triangle, and an edge whose two faces are both being replaced.
#pragma once

#include <cstdint>
#include <utility>

#include "base/threads/checkpoint.hpp"
#include "base/threads/workers.hpp"
#include "spatial/mesh/mesh.hpp"

namespace taut::detail {

/// A directed edge. Its reverse is the same number with the last bit flipped.
using Dart = std::uint32_t;

inline Dart reverse(Dart dart) { return dart ^ 1; }

/// Unused edges, chained through their darts. The sub-hulls of disjoint sites have disjoint lists.
struct SpareEdges {
  Dart head = none, tail = none;
};

class EdgeRings {
 public:
  /// Three edges to a vertex: a polytope never needs more.
  explicit EdgeRings(std::size_t vertices) : darts_(6 * vertices), leaving_(vertices) {}

  [[nodiscard]] std::uint32_t head(Dart dart) const { return darts_[dart].head; }
  [[nodiscard]] std::uint32_t tail(Dart dart) const { return darts_[reverse(dart)].head; }
  /// The next dart round the tail: counter-clockwise for `way` 0, clockwise for 1.
  [[nodiscard]] Dart turn(Dart dart, std::size_t way = 0) const { return darts_[dart].turns[way]; }
  [[nodiscard]] Dart leaving(std::uint32_t vertex) const { return leaving_[vertex]; }

  /// Makes `after` follow `dart` round their tail, going `way`.
  void link(Dart dart, Dart after, std::size_t way = 0) {
    darts_[dart].turns[way] = after;
    darts_[after].turns[1 - way] = dart;
  }

  /// The edges that belong to a range of vertices, all unused.
  SpareEdges share_of(Range vertices) {
    SpareEdges spare;
    for (std::size_t edge = 3 * vertices.end; edge-- > 3 * vertices.begin;) {
      release(static_cast<Dart>(2 * edge), spare);
    }
    return spare;
  }

  /// A new edge, not yet in either ring.
  Dart connect(std::uint32_t from, std::uint32_t to, SpareEdges& spare) {
    const Dart dart = std::exchange(spare.head, darts_[spare.head].head);
    darts_[dart].head = to;
    darts_[reverse(dart)].head = from;
    leaving_[from] = dart;
    leaving_[to] = reverse(dart);
    return dart;
  }

  /// Leaves the rings readable, so that a flood can still pass over the edge.
  void release(Dart dart, SpareEdges& spare) {
    dart &= ~Dart{1};
    if (spare.head == none) spare.tail = dart;
    darts_[dart].head = std::exchange(spare.head, dart);
    darts_[reverse(dart)].head = none;
  }

  [[nodiscard]] bool is_released(Dart dart) const { return darts_[dart | 1].head == none; }

  SpareEdges join(SpareEdges a, SpareEdges b) {
    if (a.head == none || b.head == none) return a.head == none ? b : a;
    darts_[a.tail].head = b.head;
    return {a.head, b.tail};
  }

  /// Starts from the edges of a mesh, all of whose slots are alive. Returns those that are left.
  SpareEdges take_edges_of(const Mesh& mesh) {
    SpareEdges spare = share_of({0, leaving_.size()});
    Buffer<Dart> dart_of(4 * std::size_t{mesh.slots_used});
    for (std::uint32_t t = 0; t < mesh.slots_used; ++t) {
      checkpoint(t);
      for (HalfEdge edge = half_edge(t, 0); edge < half_edge(t, 3); ++edge) {
        dart_of[edge] = mesh.twin(edge) < edge
                            ? reverse(dart_of[mesh.twin(edge)])
                            : connect(mesh.origin(edge), mesh.origin(next_edge(edge)), spare);
      }
      for (HalfEdge edge = half_edge(t, 0); edge < half_edge(t, 3); ++edge)
        link(reverse(dart_of[edge]), dart_of[next_edge(edge)], 1);
    }
    return spare;
  }

  /// For an `event`: the ends of the edges in use that belong to a range of vertices.
  [[nodiscard]] auto shown(const Site3* sites, Range vertices) const {
    return [this, sites, vertices](const auto& show) {
      for (auto dart = static_cast<Dart>(6 * vertices.begin); dart < 6 * vertices.end; dart += 2) {
        if (!is_released(dart)) show(std::array{sites[tail(dart)], sites[head(dart)]});
      }
    };
  }

  /// The triangles between each dart in use and the next.
  [[nodiscard]] Mesh to_mesh(Sites<3> sites) const {
    Mesh mesh(std::move(sites));
    std::vector<HalfEdge> half_edge_of(darts_.size(), none);
    for (Dart first = 0; first < darts_.size(); ++first) {
      checkpoint(first);
      if (is_released(first) || half_edge_of[first] != none) continue;
      const std::uint32_t t = mesh.slots_used++;
      mesh.triangles[t] = {{}, true, {}, none};
      Dart dart = first;
      for (std::uint32_t k = 0; k < 3; ++k, dart = turn(reverse(dart), 1)) {
        mesh.triangles[t].corners[k] = tail(dart);
        half_edge_of[dart] = half_edge(t, k);
        if (half_edge_of[reverse(dart)] != none)
          mesh.link(half_edge(t, k), half_edge_of[reverse(dart)]);
      }
    }
    return mesh;
  }

 private:
  struct Entry {
    std::uint32_t head;
    std::array<Dart, 2> turns;
  };

  Buffer<Entry> darts_;
  Buffer<Dart> leaving_;
};

}  // namespace taut::detail
