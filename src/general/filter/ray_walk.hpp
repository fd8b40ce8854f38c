// Finds the highest side that a point is on, of all the faces of a hull. The ray from a centre
// through the point meets one of their planes first, and that one decides. How soon it meets them
// is a linear function on the polar polytope, so the faces that it meets before any given time are
// connected.
#pragma once

#include <algorithm>
#include <cmath>

#include "general/filter/sides.hpp"

namespace taut::detail::general {

/// The mean of some points that include a simplex. The true one is inside their hull, and rounding
/// it at most doubles the error of its heights.
std::vector<double> mean_of(const Cloud& cloud, IdSpan ids);

/// For one thread.
class RayWalk {
 public:
  struct Found {
    Sign side;
    /// One that the point is above, if it is above any.
    std::uint32_t face;
  };

  /// `surface` has `slots()`, and `plane`, `corners` and `neighbours` for each face. The point
  /// comes in both its forms.
  template <std::size_t Fixed, class Surface>
  Found find(const Surface& surface, Sides& sides, Row centre, const double* placed, Row given,
             IdSpan starts) {
    const std::size_t width = Fixed != 0 ? Fixed : given.size();
    begin(surface.slots());
    Found found{Sign::negative, none};
    // A face is ranked by the point's height over it, in depths of the centre. This is a rank that
    // some face certainly has, and every face is met that may have as much.
    double floor = -HUGE_VAL;
    for (IdSpan faces = starts; !faces.empty(); faces = next_to(surface, floor)) {
      for (const std::uint32_t face : faces) {
        if (!meet(face)) continue;
        const double* const plane = surface.plane(face);
        const double height = height_over(plane, placed, width);
        const double error = 2 * error_of(plane, width);
        if (!(height < -error))
          found.side =
              std::max(found.side, height > error
                                       ? Sign::positive
                                       : sides.closely(surface.corners(face), given, placed).side);
        if (found.side == Sign::positive) return {found.side, face};
        const double depth = -height_over(plane, centre.data(), width);
        if (depth > 2 * error)
          floor = std::max(floor, std::min(0.0, (height - error) / (depth - 2 * error)));
        const double ceiling = height < -error ? (height + error) / (depth + 2 * error) : 0;
        if (ceiling < floor) continue;
        open_.emplace_back(ceiling, face);
      }
    }
    return found;
  }

  /// How many faces the last walk met.
  [[nodiscard]] std::size_t length() const { return met_.size(); }

 private:
  void begin(std::size_t slots) {
    for (const std::uint32_t face : met_) is_met_[face] = false;
    met_.clear();
    open_.clear();
    if (is_met_.size() < slots) is_met_.resize(slots + slots / 2);
  }

  bool meet(std::uint32_t face) {
    if (is_met_[face]) return false;
    count_steps();
    checkpoint(met_.size());
    met_.push_back(face);
    return is_met_[face] = true;
  }

  /// The neighbours of an open face, or none at the end. The last to be opened is the best so far,
  /// or too near it to tell.
  template <class Surface>
  IdSpan next_to(const Surface& surface, double floor) {
    while (!open_.empty()) {
      const auto [ceiling, face] = open_.back();
      open_.pop_back();
      if (ceiling >= floor) return surface.neighbours(face);
    }
    return {};
  }

  std::vector<bool> is_met_;
  Ids met_;
  std::vector<std::pair<double, std::uint32_t>> open_;
};

}  // namespace taut::detail::general
