#pragma once

#include <algorithm>
#include <utility>

#include "planar/ring.hpp"
#include "spatial/mesh/polyhedron.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"

namespace taut::detail {

template <class View>
Precision precision_of(const View& points) {
  return points.holds_floats() ? Precision::floats : Precision::doubles;
}

/// That of the input so far and one more block. An empty block has no say.
template <class View>
Precision joint_precision(Precision so_far, const View& block) {
  return block.size() == 0 ? so_far : std::max(so_far, precision_of(block));
}

/// With their indices raised by `offset`.
template <std::size_t D, class Hull>
void append_vertices(Sites<D>& sites, const Hull& hull, std::int64_t offset = 0) {
  for (std::size_t i = 0; i < hull.vertices().size(); ++i)
    sites.push_back({hull.vertices()[i], offset + hull.indices()[i]});
}

/// Turns canonical data into the public classes, which have no other way to be filled.
struct HullFactory {
  static Hull2 make(Ring ring, std::size_t input_size, Precision precision) {
    Hull2 hull;
    hull.vertices_ = std::move(ring.vertices);
    hull.indices_ = std::move(ring.indices);
    hull.input_size_ = static_cast<std::int64_t>(input_size);
    set_precision(hull, precision);
    return hull;
  }

  static Hull3 make(Polyhedron polyhedron, std::size_t input_size, Precision precision) {
    Hull3 hull;
    hull.vertices_ = std::move(polyhedron.vertices);
    hull.indices_ = std::move(polyhedron.indices);
    hull.faces_.corners_ = std::move(polyhedron.corners);
    hull.faces_.ends_ = std::move(polyhedron.ends);
    hull.input_size_ = static_cast<std::int64_t>(input_size);
    set_precision(hull, precision);
    return hull;
  }

  static HullN make(Rows<double> vertices, std::vector<std::int64_t> indices, Faces faces,
                    int dimension, std::size_t input_size, Precision precision) {
    HullN hull;
    hull.vertices_ = std::move(vertices);
    hull.indices_ = std::move(indices);
    hull.faces_ = std::move(faces);
    hull.dimension_ = dimension;
    hull.input_size_ = static_cast<std::int64_t>(input_size);
    set_precision(hull, precision);
    return hull;
  }

  template <class Hull>
  static void set_precision(Hull& hull, Precision precision) {
    hull.precision_.value = precision;
  }

  /// For the hull of some of `input_size` points, whose own indices ascend.
  template <class Hull>
  static void renumber(Hull& hull, std::span<const std::int64_t> own, std::size_t input_size) {
    for (std::int64_t& index : hull.indices_) index = own[index];
    hull.input_size_ = static_cast<std::int64_t>(input_size);
  }

  static const std::vector<std::uint32_t>& corners(const Faces& faces) { return faces.corners_; }
  static const std::vector<std::uint32_t>& ends(const Faces& faces) { return faces.ends_; }

  template <class Hull>
  static HullIndex& index(const Hull& hull) {
    return hull.index_.get();
  }
};

}  // namespace taut::detail
