#pragma once

#include <utility>

#include "planar/ring.hpp"
#include "spatial/mesh/polyhedron.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"

namespace taut::detail {

/// Turns canonical data into the public classes, which have no other way to be filled.
struct HullFactory {
  static Hull2 make(Ring ring, std::size_t input_size) {
    Hull2 hull;
    hull.vertices_ = std::move(ring.vertices);
    hull.indices_ = std::move(ring.indices);
    hull.input_size_ = static_cast<std::int64_t>(input_size);
    return hull;
  }

  static Hull3 make(Polyhedron polyhedron, std::size_t input_size) {
    Hull3 hull;
    hull.vertices_ = std::move(polyhedron.vertices);
    hull.indices_ = std::move(polyhedron.indices);
    hull.faces_.corners_ = std::move(polyhedron.corners);
    hull.faces_.ends_ = std::move(polyhedron.ends);
    hull.input_size_ = static_cast<std::int64_t>(input_size);
    return hull;
  }

  /// Lists of the same lengths as `faces`, with other entries.
  static Faces relabel(const Faces& faces, std::vector<std::uint32_t> entries) {
    Faces lists;
    lists.corners_ = std::move(entries);
    lists.ends_ = faces.ends_;
    return lists;
  }

  template <class Hull>
  static HullIndex& index(const Hull& hull) {
    return hull.index_.get();
  }
};

}  // namespace taut::detail
