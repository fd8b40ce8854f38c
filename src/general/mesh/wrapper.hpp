// Gift wrapping (Chand and Kapur, "An algorithm for convex polytopes"): from each ridge of a known
// facet, a plane turns until it meets the next. The ridges of a facet that is no simplex are found
// by wrapping it in its own plane, once for each face (Swart, "Finding the convex hull facet by
// facet").
#pragma once

#include <functional>
#include <optional>

#include "general/mesh/faces.hpp"

namespace taut::detail::general {

/// A plane that turns about a ridge. The points must lie in less than a half-turn from where it
/// starts.
class Hinge {
 public:
  /// Through the corners of a ridge and then one more point.
  Hinge(const Cloud& cloud, Sides& sides, Ids corners);

  /// Positive for a point that it has yet to reach.
  Sign side(std::uint32_t point) {
    const Sign side = sides_(corners_, plane_.data(), point);
    return outward_ == Sign::positive ? side : -side;
  }

  void turn_to(std::uint32_t point);
  void turn_back() { outward_ = -outward_; }
  [[nodiscard]] std::uint32_t point() const { return corners_.back(); }

 private:
  Sides& sides_;
  Ids corners_;
  Sign outward_ = Sign::positive;
  Planes maker_;
  std::array<double, plane_size(max_width)> plane_;
};

/// Given a hinge on a facet's plane, with the other points ahead, and the facet's points: turns it
/// to the next facet, and returns the points on that one. It may leave out those on the ridge.
using Turn = std::function<Ids(Hinge& hinge, IdSpan facet)>;

/// The maximal facets of the points `ids`, ascending, which span the cloud's space; or nothing once
/// there are more than `most`.
std::optional<Lists> wrap(const Cloud& cloud, const Ids& ids, const Turn& turn, std::size_t most,
                          FacetLimit limit);

/// The `Turn` that looks at each of `ids`.
Ids turn_by_scan(Hinge& hinge, IdSpan facet, IdSpan ids);

}  // namespace taut::detail::general
