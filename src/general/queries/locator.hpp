// Where a point lies against a hull: by its box, its flat and a ball inside it, or else by a walk.
#pragma once

#include "general/filter/ray_walk.hpp"
#include "taut/surface.hpp"

namespace taut::detail::general {

class Locator {
 public:
  /// Of a hull that has vertices. It keeps what it needs.
  Locator(const HullN& hull, const Triangulation& triangulation);

  /// For one thread.
  class Walker {
   public:
    explicit Walker(const Locator& locator);

    /// Of a finite point.
    Location locate(Row point);

   private:
    Location walk(Row shadow, const double* placed);

    const Locator& locator_;
    Sides sides_;
    RayWalk walk_;
  };

  // As a walk asks.
  [[nodiscard]] std::size_t slots() const { return corners_.size(); }
  [[nodiscard]] const double* plane(std::uint32_t face) const {
    return &planes_[face * plane_size(cloud_.width())];
  }
  [[nodiscard]] IdSpan corners(std::uint32_t face) const { return corners_[face]; }
  [[nodiscard]] IdSpan neighbours(std::uint32_t face) const { return neighbours_[face]; }

 private:
  void add_planes(const Triangulation& triangulation);
  void find_centre();

  Rows<double> vertices_;
  Flat flat_;
  /// On the flat's axes, or for a single point on the first.
  Rows<double> shadow_;
  Cloud cloud_;
  Faces neighbours_;
  /// For each face: one of its simplices, and that one's plane.
  Rows<std::uint32_t> corners_;
  std::vector<double> planes_;
  /// A walk starts from the best of these.
  Ids starts_;
  std::vector<double> centre_;
  /// Of a ball about the centre that is inside.
  double radius_ = 0;
};

}  // namespace taut::detail::general
