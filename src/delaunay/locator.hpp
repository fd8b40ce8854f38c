#pragma once

#include <optional>

#include "delaunay/tuned/tuned.hpp"
#include "general/exact/plane.hpp"
#include "general/filter/cloud.hpp"

namespace taut::detail::triangulating {

/// Finds the simplex that a point is in.
class Locator {
 public:
  /// Of one or more points. They and the simplices must outlive it.
  Locator(general::Points points, const Simplices& simplices);

  /// For finite queries of the points' width.
  void locate(const PointViewN& queries, Range range, std::int32_t* found) const;

 private:
  /// Of a tree in which node i has the children 2i + 1 and 2i + 2.
  struct Split {
    double value;
    std::uint32_t axis;
  };

  void plant_tree();
  [[nodiscard]] std::int32_t start_near(const double* query) const;

  /// `beyond(corners, k)` says whether the query is past the side opposite corner k.
  template <class Beyond>
  std::int32_t walk(const double* query, const Beyond& beyond) const;

  template <std::size_t D>
  [[nodiscard]] std::int32_t find_fixed(const double* query) const;

  const Simplices& simplices_;
  general::Flat flat_;
  /// The points on the axes of their flat; a copy only if they are flat.
  Rows<double> copy_;
  general::Points shadow_;
  /// From 4D up.
  std::optional<general::Cloud> cloud_;
  std::vector<Split> splits_;
  /// A simplex for each leaf.
  std::vector<std::int32_t> starts_;
};

}  // namespace taut::detail::triangulating
