// The outputs of qdelaunay.
#include <algorithm>
#include <numeric>

#include "qhull/regions.hpp"
#include "taut/convex_hull.hpp"

namespace taut::cli::qhull {
namespace {

class DelaunayPrinter : public RegionPrinter {
 public:
  explicit DelaunayPrinter(const Request& request) : RegionPrinter(request) {}

 private:
  void print(std::string_view flag) override {
    RegionPrinter::print(flag);
    if (flag == "i") incidences();
    if (flag == "Fv") counted_lists(wound());
    if (flag == "o") off();
    if (flag == "FS") fmt::print(out(), "0\n2 {:6.16g} {:6.16g} \n", total_area(), 0.0);
    if (flag == "Fa") {
      fmt::print(out(), "{}\n", region_count());
      for (const Numbers& region : corners()) row(std::array{area_of(region)});
    }
  }

  void summarise() override {
    count_up("Delaunay triangulation", "input sites", "Number", "Delaunay regions");
    if (!request_.totals && !request_.wants("FS") && !request_.wants("Fa")) return;
    fmt::print(out(), "  {} facet area:   {:2.8g}\n",
               region_count() < simplices().size() ? "Approximate" : "Total", total_area());
  }

  /// Furthest-site regions are seen from above, and the others from below.
  [[nodiscard]] std::vector<Numbers> wound() const {
    std::vector<Numbers> regions = corners();
    for (Numbers& region : regions) {
      if (!request_.furthest_site) break;
      width() == 2 ? std::reverse(region.begin(), region.end()) : std::swap(region[0], region[1]);
    }
    return regions;
  }

  [[nodiscard]] double area_of(const Numbers& region) const {
    std::vector<double> own;
    for (const std::int64_t corner : region)
      own.insert(own.end(), points()[corner].begin(), points()[corner].end());
    if (width() == 2) return convex_hull(PointView2(own.data(), region.size())).area();
    if (width() == 3) return convex_hull(PointView3(own.data(), region.size())).volume();
    return convex_hull(PointViewN(own.data(), region.size(), width())).volume();
  }

  [[nodiscard]] double total_area() const {
    Numbers all(points().size());
    std::iota(all.begin(), all.end(), 0);
    return area_of(all);
  }

  /// Past 2D Qhull lists only simplices. Here they are those of the triangulation, with no new
  /// centres.
  void incidences() {
    if (width() == 2) {
      fmt::print(out(), "{}\n", region_count());
      for (const Numbers& region : wound()) fmt::print(out(), "{} \n", fmt::join(region, " "));
      return;
    }
    Numbers listed(simplices().size());
    std::iota(listed.begin(), listed.end(), 0);
    std::erase_if(listed, [&](std::int64_t s) { return region_of(s) < 0; });
    fmt::print(out(), "{}\n", listed.size());
    for (const std::int64_t s : listed) {
      Numbers simplex(simplices()[s].begin(), simplices()[s].end());
      if (request_.furthest_site) std::swap(simplex[0], simplex[1]);
      fmt::print(out(), "{} \n", fmt::join(simplex, " "));
    }
  }

  /// The heights run from 0 to the largest size of a coordinate, as under Qhull's Qbb.
  void off() {
    std::vector<double> heights(points().size());
    for (std::size_t i = 0; i < heights.size(); ++i)
      heights[i] =
          std::inner_product(points()[i].begin(), points()[i].end(), points()[i].begin(), 0.0);
    const auto [low, high] = std::ranges::minmax(heights);
    const double top =
        std::abs(std::ranges::max(points().entries(), {}, [](double x) { return std::abs(x); }));
    const std::vector<Numbers> regions = wound();
    std::size_t sides = 0;
    for (const Numbers& region : regions) sides += region.size();
    fmt::print(out(), "{}\n{} {} {}\n", width() + 1, heights.size(), regions.size(), sides / 2);
    for (std::size_t i = 0; i < heights.size(); ++i) {
      row(points()[i], "");
      row(std::array{high > low ? (heights[i] - low) / (high - low) * top : 0});
    }
    for (const Numbers& region : regions) counted(region, " \n");
  }
};

}  // namespace

std::unique_ptr<Printer> delaunay_printer(const Request& request) {
  return std::make_unique<DelaunayPrinter>(request);
}

}  // namespace taut::cli::qhull
