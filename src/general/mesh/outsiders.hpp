// The points that a mesh has yet to take in, each listed under one facet that it is strictly above.
// When that facet goes, the point is either above a facet of the new cone or inside for good: its
// visible facets are connected, and a new one's plane lies between the two at its ridge.
#pragma once

#include "general/mesh/mesh.hpp"

namespace taut::detail::general {

class Outsiders {
 public:
  /// For a mesh that is still its first simplex.
  Outsiders(Mesh& mesh, IdSpan points);

  /// `none` for a point that has been taken in, or never will be.
  [[nodiscard]] std::uint32_t facet_of(std::uint32_t point) const { return entries_[point].facet; }

  /// `none` if the facet has no list.
  [[nodiscard]] std::uint32_t highest(std::uint32_t facet) const { return heads_[facet]; }

  /// Adds one of them to the mesh.
  void insert(std::uint32_t point);

 private:
  void deal(IdSpan points);

  struct Entry {
    std::uint32_t facet, next;
    double height;
  };

  Mesh& mesh_;
  Buffer<Entry> entries_;
  /// A list begins with its highest point.
  Ids heads_;
  Buffer<std::uint32_t> orphans_;
  Buffer<Sighting> sightings_;
};

}  // namespace taut::detail::general
