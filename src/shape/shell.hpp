// The boundary of a hull of any dimension as triangles, for finding its nearest point. A segment or
// a point is a triangle with repeated corners.
#pragma once

#include "shape/box_tree.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"

namespace taut::detail {

class Shell {
 public:
  /// The hull is not empty.
  explicit Shell(const Hull2& hull);
  explicit Shell(const Hull3& hull);

  /// From `point` to the nearest point of the boundary.
  [[nodiscard]] Real3 way_from(const Point3& point) const;

 private:
  struct Patch {
    std::array<Point3, 3> corners;
    /// Of unit length, and accurate for a sliver too; zero if there is no area.
    Point3 normal;
  };

  explicit Shell(std::vector<Patch> patches);
  static std::vector<Patch> patches_of(const Hull2& hull);
  static std::vector<Patch> patches_of(const Hull3& hull);
  static BoxTree tree_of(std::span<const Patch> patches);

  std::vector<Patch> patches_;
  BoxTree tree_;
};

}  // namespace taut::detail
