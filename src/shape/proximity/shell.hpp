// The boundary of a 2D or 3D hull as triangles, for finding its nearest point. A segment or a point
// is a triangle with repeated corners.
#pragma once

#include <functional>

#include "shape/proximity/box_tree.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"

namespace taut::detail {

class Shell {
 public:
  /// The hull is not empty.
  explicit Shell(const Hull2& hull);
  explicit Shell(const Hull3& hull);

  /// Gives the vertex that is farthest in a direction.
  using Support = std::function<Point3(const Point3&)>;

  /// From `point` to the nearest point of the boundary. For a point outside, `support` spares
  /// visiting all the triangles at the tip of a cone.
  [[nodiscard]] Real3 way_from(const Point3& point, const Support& support) const;

 private:
  struct Patch {
    std::array<Point3, 3> corners;
    /// Of unit length, and accurate for a sliver too; zero if there is no area.
    Point3 normal;
  };

  static std::vector<Patch> patches_of(const Hull2& hull);
  static std::vector<Patch> patches_of(const Hull3& hull);

  BoxTree<Patch> tree_;
};

}  // namespace taut::detail
