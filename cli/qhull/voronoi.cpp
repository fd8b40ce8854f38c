// The outputs of qvoronoi. In o and Fv, vertex 0 is at infinity and the others count from 1.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "qhull/regions.hpp"

namespace taut::cli::qhull {
namespace {

class VoronoiPrinter : public RegionPrinter {
 public:
  explicit VoronoiPrinter(const Request& request)
      : RegionPrinter(request), vertices_(region_count()), names_(diagram().vertices.size() + 1) {
    for (std::int64_t s = std::ssize(diagram().centres); s-- > 0;) {
      if (region_of(s) < 0) continue;
      vertices_[region_of(s)] = diagram().centres[s] - 1;
      names_[diagram().centres[s]] = region_of(s) + 1;
    }
  }

 private:
  void print(std::string_view flag) override {
    RegionPrinter::print(flag);
    if (flag == "o") off();
    if (flag == "Fv") ridges();
    if (flag == "Fi" || flag == "Fo") planes(flag == "Fi");
    if (flag == "p") {
      fmt::print(out(), "{}\n{}\n", width(), vertices_.size());
      for (const std::uint32_t vertex : vertices_) row(diagram().vertices[vertex]);
    }
  }

  void summarise() override {
    count_up(request_.furthest_site ? "Voronoi vertices" : "Voronoi diagram", "Voronoi regions",
             "Total number", "Voronoi vertices");
  }

  void off() {
    std::vector<Numbers> cells = regions_at_points();
    if (request_.adds_infinity) cells.emplace_back();
    fmt::print(out(), "{}\n{} {} 1\n", width(), vertices_.size() + 1, cells.size());
    row(std::vector(width(), infinity));
    for (const std::uint32_t vertex : vertices_) row(diagram().vertices[vertex]);
    for (Numbers& cell : cells) {
      for (std::int64_t& vertex : cell) ++vertex;
      counted(cell);
    }
  }

  void ridges() {
    const detail::QhullDiagram& own = diagram();
    fmt::print(out(), "{}\n", own.ridges.size());
    for (std::size_t r = 0; r < own.ridges.size(); ++r) {
      Numbers numbers(own.ridge_points[r].begin(), own.ridge_points[r].end());
      for (const std::uint32_t vertex : own.ridges[r]) numbers.push_back(names_[vertex]);
      counted(numbers);
    }
  }

  /// Each normal points from the first point to the second.
  void planes(bool bounded) {
    const detail::QhullDiagram& own = diagram();
    const auto is_wanted = [&](Face ridge) {
      return (std::ranges::count(ridge, 0U) == 0) == bounded;
    };
    fmt::print(out(), "{}\n", std::count_if(own.ridges.begin(), own.ridges.end(), is_wanted));
    for (std::size_t r = 0; r < own.ridges.size(); ++r) {
      if (!is_wanted(own.ridges[r])) continue;
      const std::span<const double> p = points()[own.ridge_points[r][0]];
      const std::span<const double> q = points()[own.ridge_points[r][1]];
      double length = 0;
      for (std::size_t k = 0; k < width(); ++k) length = std::hypot(length, q[k] - p[k]);
      std::vector<double> plane(width() + 1);
      for (std::size_t k = 0; k < width(); ++k) {
        plane[k] = (q[k] - p[k]) / length;
        plane.back() -= plane[k] * std::midpoint(p[k], q[k]);
      }
      fmt::print(out(), "{} {} ", width() + 3, fmt::join(own.ridge_points[r], " "));
      row(plane);
    }
  }

  /// For each region, its row of the diagram's vertices; and for each vertex, its first region,
  /// from 1.
  std::vector<std::uint32_t> vertices_;
  Numbers names_;
};

}  // namespace

std::unique_ptr<Printer> voronoi_printer(const Request& request) {
  return std::make_unique<VoronoiPrinter>(request);
}

}  // namespace taut::cli::qhull
