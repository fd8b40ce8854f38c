// A hull that grows by beneath-beyond steps (Edelsbrunner, "Algorithms in combinatorial geometry"):
// simplicial facets in flat arrays, each with its neighbours and its rounded plane.
//
// A step removes the facets that a point is strictly above, and joins the point to their horizon.
// So no simplex is ever flat, but neighbours may be coplanar and a corner need not be extreme.
#pragma once

#include "general/filter/sides.hpp"
#include "general/mesh/limit.hpp"
#include "general/mesh/ridges.hpp"

namespace taut::detail::general {

class Mesh {
 public:
  /// Of `simplex`, which spans a cloud of two or more dimensions.
  Mesh(const Cloud& cloud, Ids simplex, FacetLimit limit, Workers workers);

  [[nodiscard]] const Cloud& cloud() const { return cloud_; }
  [[nodiscard]] std::size_t width() const { return width_; }

  /// Facets are numbered below `slots()`, with gaps.
  [[nodiscard]] std::size_t size() const { return slots_ - unused_.size(); }
  [[nodiscard]] std::uint32_t slots() const { return slots_; }
  [[nodiscard]] bool is_used(std::uint32_t facet) const { return corners(facet)[0] != none; }

  [[nodiscard]] IdSpan corners(std::uint32_t facet) const { return {record(facet), width_}; }
  /// Each is opposite the corner in the same place.
  [[nodiscard]] IdSpan neighbours(std::uint32_t facet) const {
    return {record(facet) + width_, width_};
  }
  [[nodiscard]] const double* plane(std::uint32_t facet) const {
    return planes_.data() + facet * plane_size(width_);
  }

  Sides& sides() { return sides_; }
  Sign side(std::uint32_t facet, std::uint32_t point) {
    return sides_(corners(facet), plane(facet), point);
  }

  /// Adds a point that is strictly above `facet`.
  void insert(std::uint32_t point, std::uint32_t facet);

  /// The facets that the last step removed, whose numbers may be in use again, and those it made.
  [[nodiscard]] IdSpan removed() const { return removed_; }
  [[nodiscard]] IdSpan cone() const { return cone_; }

  /// For each point, a facet of the cone that it is strictly above, or `none`.
  void sight(IdSpan points, Sighting* out);

  /// If not, no two facets are coplanar and every corner is extreme.
  [[nodiscard]] bool has_met_level() const { return has_met_level_; }

  /// Once it is finished, to make room. Only the corners and neighbours stay.
  void drop_planes() { planes_ = Buffer<double>(); }

 private:
  /// A facet's corners and neighbours, then what the last point to test it found.
  static constexpr std::size_t record_size(std::size_t width) { return 2 * width + 1; }
  [[nodiscard]] const std::uint32_t* record(std::uint32_t facet) const {
    return records_.data() + facet * record_size(width_);
  }

  /// A ridge of the horizon: the corner opposite in the facet that goes, and the facet that stays.
  struct Rim {
    std::uint32_t gone, corner, kept, kept_corner;
  };

  template <std::size_t Fixed>
  void find_horizon(std::uint32_t point, std::uint32_t facet);
  template <std::size_t Fixed>
  void raise_cone(std::uint32_t point);
  template <std::size_t Fixed>
  void store_cone(std::uint32_t point);
  void number_cone(std::size_t size);

  const Cloud& cloud_;
  std::size_t width_;
  FacetLimit limit_;
  Workers workers_;
  Sides sides_;

  Buffer<std::uint32_t> records_;
  Buffer<double> planes_;
  std::uint32_t slots_ = 0, steps_ = 0;
  Buffer<std::uint32_t> unused_;
  bool has_met_level_ = false;

  Buffer<std::uint32_t> removed_, cone_, cone_corners_;
  Buffer<Rim> horizon_;
  Planes cone_planes_;
  RidgeMatcher matcher_;
};

}  // namespace taut::detail::general
