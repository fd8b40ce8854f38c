// A Delaunay triangulation as Qhull describes one. The simplices on one sphere but for rounding are
// one region, unless it is told to triangulate. The regions' centres are the vertices of the
// Voronoi diagram.
#pragma once

#include "qhull/printer.hpp"

namespace taut::cli::qhull {

using Numbers = std::vector<std::int64_t>;

/// What qdelaunay and qvoronoi share.
class RegionPrinter : public Printer {
 protected:
  explicit RegionPrinter(const Request& request);

  void print(std::string_view flag) override;

  [[nodiscard]] std::size_t width() const { return points().width(); }
  [[nodiscard]] const Rows<double>& points() const { return triangulation_.points(); }
  [[nodiscard]] const Rows<std::int32_t>& simplices() const { return triangulation_.simplices(); }

  /// Built on first use.
  const detail::QhullDiagram& diagram();

  [[nodiscard]] std::size_t region_count() const { return region_count_; }
  /// -1 for a sliver on the hull, and for no simplex.
  [[nodiscard]] std::int64_t region_of(std::int64_t simplex) const {
    return simplex < 0 ? -1 : regions_[simplex];
  }

  /// For each region: counter-clockwise in 2D, of positive volume if it is a simplex, and otherwise
  /// ascending.
  [[nodiscard]] std::vector<Numbers> corners() const;

  /// For each point, its regions, and -1 if it is on the hull; in order round it in 2D.
  [[nodiscard]] std::vector<Numbers> regions_at_points();

  /// The part of the summary that counts, with the words for points, regions and the rest.
  void count_up(std::string_view title, std::string_view sites, std::string_view copies,
                std::string_view regions);

  Delaunay triangulation_;

 private:
  [[nodiscard]] std::vector<Numbers> simplices_at_points() const;
  [[nodiscard]] std::vector<Numbers> neighbours() const;
  [[nodiscard]] Numbers points_on_hull() const;

  std::optional<detail::QhullDiagram> diagram_;
  Numbers regions_;
  std::size_t region_count_;
};

}  // namespace taut::cli::qhull
