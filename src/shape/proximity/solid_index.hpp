// Locates points against a solid hull by the triangle that the ray to them from a centre leaves by.
//
// A table by direction gives a triangle at or near that one, and a few steps of a walk nearly
// always settle the matter. When they do not, the Dobkin-Kirkpatrick hierarchy does, in O(log h).
#pragma once

#include <optional>

#include "cull/frame.hpp"
#include "spatial/hierarchy.hpp"
#include "taut/hull3.hpp"

namespace taut::detail {

/// The faces of a solid hull, fanned. A site's index is its position.
Mesh mesh_of(const Hull3& hull);

class SolidIndex {
 public:
  explicit SolidIndex(const Hull3& hull);

  [[nodiscard]] const Mesh& mesh() const { return mesh_; }

  /// None if the short walk does not tell, and the hull is large enough to have a hierarchy.
  [[nodiscard]] std::optional<Location> try_locate(const Point3& point) const;

 private:
  /// Moves `triangle` one step toward the point's direction, or says that it covers that already.
  bool step(std::uint32_t& triangle, const Point3& point, std::size_t first_side) const;

  Mesh mesh_;
  std::optional<Frame<3>> frame_;
  Point3 centre_{};
  /// A triangle for each stretch of the direction curve.
  std::vector<std::uint32_t> starts_;
  int shift_ = 0;
};

}  // namespace taut::detail
