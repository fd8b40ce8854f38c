// Chooses the way: the tuned path if two or three axes vary and the points fill those, a sort if
// they are on a line, and else the hull of the lifted points.
#include "taut/delaunay.hpp"

#include <algorithm>

#include "base/checks/message.hpp"
#include "base/threads/lazy.hpp"
#include "delaunay/lifted.hpp"
#include "delaunay/locator.hpp"
#include "general/filter/sides.hpp"
#include "general/points/sites.hpp"
#include "hull/general/polytope.hpp"
#include "hull/general/vertices.hpp"
#include "system/float_mode.hpp"
#include "taut/extreme_points.hpp"

namespace taut {

using namespace detail;
using namespace detail::general;
using triangulating::Simplices;

struct detail::DelaunayData {
  Rows<double> points;
  Simplices simplices;
  bool is_furthest = false;
  mutable Lazy<triangulating::Locator> locator;

  static Delaunay published(std::shared_ptr<const DelaunayData> data) {
    Delaunay triangulation;
    triangulation.data_ = std::move(data);
    return triangulation;
  }
};

namespace {

/// The sides of the cells are numbered in 32 bits.
constexpr std::size_t most_points = std::size_t{1} << 26;
constexpr std::size_t most_planar_points = std::size_t{1} << 28;

void require_triangulable(const PointViewN& points) {
  if (points.width() == 0) require_hull_of(0, {});
  if (points.width() >= max_width) {
    throw InvalidInput(message("these points have ", points.width(),
                               " coordinates each, and a triangulation takes up to ", max_width - 1,
                               "; is the array transposed?"));
  }
  const std::size_t most = points.width() <= 2 ? most_planar_points : most_points;
  if (points.size() > most) {
    throw InvalidInput(message("there are ", points.size(),
                               " points, and a triangulation takes up to ", most,
                               "; cut them into tiles"));
  }
  require_finite(points);
}

Ids varying_axes(Points points) {
  Ids axes = first_ids(points.width());
  std::erase_if(axes, [&](std::uint32_t k) {
    std::size_t i = 1;
    while (i < points.size() && points[i][k] == points[0][k]) ++i;
    return i == points.size();
  });
  return axes;
}

template <std::size_t D>
std::optional<Simplices> on_tuned_path(Points points, const Ids& axes, bool is_furthest,
                                       FacetLimit limit, const Workers& workers) {
  Rows<double> shadow;
  if (D < points.width()) points = shadow = select(points, first_ids(points.size()), axes);
  return triangulating::tuned<D>(
      {reinterpret_cast<const Point<D>*>(points[0].data()), points.size()}, is_furthest, limit,
      workers);
}

/// Of two or more distinct points.
Simplices along_line(Points points, std::size_t axis) {
  Ids order = first_ids(points.size());
  interruptible_sort(order.begin(), order.end(),
                     [&](auto a, auto b) { return points[a][axis] < points[b][axis]; });
  // Each point but the last starts a segment, and they are sorted by that point.
  const auto segment_from = [&](std::size_t rank) {
    if (rank >= order.size() - 1) return -1;
    return static_cast<std::int32_t>(order[rank] - (order[rank] > order.back() ? 1 : 0));
  };
  std::vector<std::int32_t> corners(2 * (order.size() - 1));
  std::vector<std::int32_t> neighbours(corners.size());
  for (std::size_t rank = 0; rank + 1 < order.size(); ++rank) {
    const std::size_t row = 2 * static_cast<std::size_t>(segment_from(rank));
    corners[row] = static_cast<std::int32_t>(order[rank]);
    corners[row + 1] = static_cast<std::int32_t>(order[rank + 1]);
    neighbours[row] = segment_from(rank + 1);
    neighbours[row + 1] = segment_from(rank - 1);
  }
  return {{std::move(corners), 2}, {std::move(neighbours), 2}};
}

/// From positions among some of the points, which ascend, to their indices.
Simplices renumbered(Simplices simplices, std::span<const std::int64_t> indices) {
  std::vector<std::int32_t> corners = simplices.corners.entries();
  for (std::int32_t& corner : corners) corner = static_cast<std::int32_t>(indices[corner]);
  return {{std::move(corners), simplices.corners.width()}, std::move(simplices.neighbours)};
}

Simplices simplices_of(Points points, const DelaunayOptions& options) {
  const Ids axes = varying_axes(points);
  if (axes.empty()) return {{{0}, 1}, {{-1}, 1}};
  const bool is_furthest = options.furthest_site;
  const Workers workers(options.threads, points.size() << (axes.size() > 3 ? axes.size() : 0));
  const auto limit_for = [&](std::size_t dimension) {
    return FacetLimit::for_simplices(options.max_simplices, points.size(), dimension);
  };
  std::optional<Simplices> found;
  if (axes.size() == 2) found = on_tuned_path<2>(points, axes, is_furthest, limit_for(2), workers);
  if (axes.size() == 3) found = on_tuned_path<3>(points, axes, is_furthest, limit_for(3), workers);
  if (!found) {
    SitesN sites{points.width()};
    sites.add(points.view(), 0);
    sites.drop_copies();
    const Ids own = flat_of(Cloud(sites.points())).axes;
    found =
        renumbered(own.size() == 1 ? along_line(sites.points(), own[0])
                                   : triangulating::by_lifted_hull(sites.points(), own, is_furthest,
                                                                   limit_for(own.size()), workers),
                   sites.indices);
  }
  limit_for(found->corners.width() - 1).check_finished(found->corners.size());
  return std::move(*found);
}

}  // namespace

Delaunay::Delaunay() : data_(std::make_shared<DelaunayData>()) {}

const Rows<double>& Delaunay::points() const { return data_->points; }
int Delaunay::dimension() const { return static_cast<int>(simplices().width()) - 1; }
bool Delaunay::is_furthest_site() const { return data_->is_furthest; }
const Rows<std::int32_t>& Delaunay::simplices() const { return data_->simplices.corners; }
const Rows<std::int32_t>& Delaunay::neighbours() const { return data_->simplices.neighbours; }

std::vector<std::int32_t> Delaunay::first_copies() const {
  const FloatMode mode;
  const Ids firsts = general::first_copies(points());
  return {firsts.begin(), firsts.end()};
}

std::vector<std::int32_t> Delaunay::locate(PointViewN queries, unsigned threads) const {
  if (points().width() > 0) require_same_width(queries, points().width());
  const FloatMode mode;
  require_finite(queries);
  std::vector<std::int32_t> found(queries.size(), -1);
  if (dimension() < 0 || found.empty()) return found;
  const auto& locator =
      data_->locator.get([&] { return triangulating::Locator(points(), data_->simplices); });
  Workers(threads, found.size()).split(found.size(), [&](Range range) {
    locator.locate(queries, range, found.data());
  });
  return found;
}

Delaunay delaunay(PointViewN points, const DelaunayOptions& options) {
  const FloatMode mode;
  require_triangulable(points);
  auto data = std::make_shared<DelaunayData>();
  data->points = rows_of(points);
  data->is_furthest = options.furthest_site;
  if (points.size() > 0 && options.furthest_site) {
    const std::vector<std::int64_t> indices = extreme_points(points, options.threads);
    const Rows<double> vertices = select(data->points, Ids(indices.begin(), indices.end()));
    data->simplices = renumbered(simplices_of(vertices, options), indices);
  } else if (points.size() > 0) {
    data->simplices = simplices_of(data->points, options);
  }
  return DelaunayData::published(std::move(data));
}

Delaunay delaunay(std::span<const Point2> points, const DelaunayOptions& options) {
  return delaunay(packed_view(points), options);
}

Delaunay delaunay(std::span<const Point3> points, const DelaunayOptions& options) {
  return delaunay(packed_view(points), options);
}

}  // namespace taut
