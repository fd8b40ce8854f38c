#include "qhull/regions.hpp"

#include <algorithm>
#include <numeric>

#include "loading.hpp"

namespace taut::cli::qhull {
namespace {

bool has_copies(const Delaunay& triangulation) {
  const std::vector<std::int32_t> firsts = triangulation.first_copies();
  return std::ranges::adjacent_find(firsts, std::greater_equal()) != firsts.end();
}

Delaunay triangulate_input(const Request& request) {
  Loader loader({request.input}, {.format = "qhull", .skip_invalid = request.allow_short});
  std::vector<double> points = load_all(loader).coordinates;
  const std::size_t width = loader.width();
  if (points.size() <= width * width) {
    throw Failure(
        Failure::input,
        fmt::format("QH6214 not enough points ({}) for a simplex; `taut delaunay` takes them",
                    points.size() / width));
  }
  const auto triangulate = [&] {
    try {
      return delaunay(view_of(points, width), {.furthest_site = request.furthest_site});
    } catch (const TooManyFacets& error) {
      throw Failure(Failure::memory, error.what());
    }
  };
  Delaunay triangulation = triangulate();
  const bool is_flat = std::cmp_less(triangulation.dimension(), width);
  if (request.joggle && (is_flat || has_copies(triangulation))) {
    detail::joggle(points, width, *request.joggle);
    return triangulate();
  }
  if (is_flat) {
    throw Failure(Failure::singular,
                  "QH6154 the input is flat, which Qhull refuses; pass QJ, or use `taut delaunay`");
  }
  return triangulation;
}

void keep_distinct(Numbers& numbers) {
  std::ranges::sort(numbers);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
}

}  // namespace

RegionPrinter::RegionPrinter(const Request& request)
    : Printer(request), triangulation_(triangulate_input(request)), regions_(simplices().size()) {
  std::iota(regions_.begin(), regions_.end(), 0);
  for (std::size_t s = 0; s < regions_.size() && !request.triangulate; ++s)
    regions_[s] = diagram().centres[s] - std::int64_t{1};
  region_count_ = std::ranges::max(regions_) + 1;
}

const detail::QhullDiagram& RegionPrinter::diagram() {
  if (!diagram_)
    diagram_ = detail::as_qvoronoi_gives(triangulation_,
                                         {request_.merging.is_exact || request_.triangulate});
  return *diagram_;
}

void RegionPrinter::print(std::string_view flag) {
  if (flag == "Fn") counted_lists(neighbours());
  if (flag == "Fx") column(points_on_hull());
  if (flag == "FN") {
    std::vector<Numbers> lists = regions_at_points();
    if (request_.adds_infinity) lists.emplace_back();
    counted_lists(lists);
  }
}

std::vector<Numbers> RegionPrinter::corners() const {
  std::vector<Numbers> lists(region_count_);
  for (std::size_t s = 0; s < regions_.size(); ++s) {
    if (regions_[s] >= 0) std::ranges::copy(simplices()[s], std::back_inserter(lists[regions_[s]]));
  }
  for (Numbers& list : lists) {
    if (list.size() == width() + 1) continue;
    keep_distinct(list);
    if (width() > 2) continue;
    std::vector<Point2> ring;
    for (const std::int64_t corner : list)
      ring.push_back({points()[corner][0], points()[corner][1]});
    Numbers ordered = convex_hull(ring).indices();
    for (std::int64_t& position : ordered) position = list[position];
    list = std::move(ordered);
  }
  return lists;
}

std::vector<Numbers> RegionPrinter::regions_at_points() {
  if (request_.triangulate) return simplices_at_points();
  std::vector<Numbers> lists;
  for (const Face cell : diagram().cells) {
    for (Numbers& list = lists.emplace_back(); const std::uint32_t vertex : cell)
      list.push_back(vertex - std::int64_t{1});
  }
  return lists;
}

std::vector<Numbers> RegionPrinter::simplices_at_points() const {
  std::vector<Numbers> lists(points().size());
  for (std::int32_t s = 0; std::cmp_less(s, simplices().size()); ++s) {
    for (const std::int32_t corner : simplices()[s]) {
      Numbers& list = lists[corner];
      if (width() == 2 && !list.empty()) continue;
      list.push_back(s);
      // In the plane: one way round until the hull, if it is met; and then the other way.
      for (std::int32_t way = 1, t = -1; width() == 2 && way <= 2 && t < 0; ++way) {
        std::ranges::reverse(list);
        const auto turn = [&](std::int32_t from) {
          const auto place =
              std::ranges::find(simplices()[from], corner) - simplices()[from].begin();
          return triangulation_.neighbours()[from][(place + way) % 3];
        };
        for (t = turn(s); t >= 0 && t != s; t = turn(t)) list.push_back(t);
      }
    }
  }
  for (const std::int64_t point : points_on_hull()) lists[point].push_back(-1);
  return lists;
}

// Those of a simplex are each opposite the corner in the same place.
std::vector<Numbers> RegionPrinter::neighbours() const {
  std::vector<Numbers> lists(region_count_);
  for (std::size_t s = 0; s < regions_.size(); ++s) {
    for (const std::int32_t other : triangulation_.neighbours()[s]) {
      if (regions_[s] >= 0) lists[regions_[s]].push_back(region_of(other));
    }
  }
  for (std::size_t region = 0; region < lists.size(); ++region) {
    if (std::erase(lists[region], static_cast<std::int64_t>(region)) > 0)
      keep_distinct(lists[region]);
  }
  return lists;
}

Numbers RegionPrinter::points_on_hull() const {
  Numbers found;
  for (std::size_t s = 0; s < regions_.size(); ++s) {
    for (std::size_t k = 0; k <= width(); ++k) {
      if (regions_[s] >= 0 && region_of(triangulation_.neighbours()[s][k]) < 0)
        std::ranges::remove_copy(simplices()[s], std::back_inserter(found), simplices()[s][k]);
    }
  }
  keep_distinct(found);
  return found;
}

void RegionPrinter::count_up(std::string_view title, std::string_view sites,
                             std::string_view copies, std::string_view regions) {
  const std::vector<std::int32_t> firsts = triangulation_.first_copies();
  std::size_t distinct = 0;
  for (std::size_t i = 0; i < firsts.size(); ++i) distinct += std::cmp_equal(firsts[i], i) ? 1 : 0;
  const std::size_t added = request_.adds_infinity ? 1 : 0;
  fmt::print(out(), "\n{}{} by the convex hull of {} points in {}-d:\n\n",
             request_.furthest_site ? "Furthest-site " : "", title, points().size() + added,
             width() + 1);
  line(fmt::format("{}{}", sites, added == 1 ? " and at-infinity" : ""), distinct + added, true);
  if (distinct < points().size())
    fmt::print(out(), "  {} of nearly incident points: {}\n", copies, points().size() - distinct);
  line(regions, region_count_, true);
  line(fmt::format("non-simplicial {}", regions),
       std::ranges::count_if(corners(),
                             [&](const Numbers& list) { return list.size() > width() + 1; }),
       false);
  statistics(distinct + added);
}

}  // namespace taut::cli::qhull
