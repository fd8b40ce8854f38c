// Queries on many points. The culling pass settles those well inside; the rest are asked one by
// one.
#include "base/checks/finite.hpp"
#include "base/threads/checkpoint.hpp"
#include "hull/tuned/path.hpp"
#include "shape/proximity/index.hpp"
#include "shape/proximity/point_queries.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

/// A region is built for many batches, so it is always a fine one.
constexpr std::size_t region_workload = 1 << 21;

const std::optional<Region<2>>& region_of(const Hull2& hull) {
  return HullFactory::index(hull).planar_region.get([&] {
    return Region<2>::inside(*outline_by_size(Source<2>(hull.vertices()), Workers()),
                             region_workload);
  });
}

const std::optional<Region<3>>& region_of(const Hull3& hull) {
  return HullFactory::index(hull).spatial_region.get(
      [&] { return Region<3>::inside(solid_index_of(hull).mesh().outline(), region_workload); });
}

template <class Hull, std::size_t D>
std::vector<Location> locate_all(const Hull& hull, PointView<D> points, unsigned threads) {
  const FloatMode mode;
  const Source<D> source(points);
  const Region<D>* region = nullptr;
  if (hull.dimension() == D && source.size() >= 1 << 14 && region_of(hull))
    region = &*region_of(hull);
  std::vector<Location> locations(source.size(), Location::inside);
  Workers(threads, source.size()).split(source.size(), [&](Range share) {
    Sites<D> doubtful;
    for (std::size_t first = share.begin; first < share.end; first += 2048) {
      const Range range{first, std::min(first + 2048, share.end)};
      checkpoint();
      doubtful.clear();
      region != nullptr ? region->keep_outside(source, range, doubtful)
                        : source.slice(range).append_to(doubtful);
      require_finite<D>(doubtful, source);
      for (const Site<D>& site : doubtful) locations[site.index] = locate_finite(hull, site.point);
    }
  });
  return locations;
}

/// `query` takes about a microsecond, so even a few thousand are worth sharing.
template <std::size_t D, class Query>
auto ask_each(PointView<D> points, unsigned threads, const Query& query) {
  const FloatMode mode;
  const Source<D> source(points);
  require_finite(source);
  std::vector<decltype(query(source[0]))> answers(source.size());
  const std::size_t tasks = (source.size() + 511) / 512;
  Workers(threads, 16 * source.size()).run(tasks, [&](std::size_t task) {
    const Range range = piece(source.size(), tasks, task);
    for (std::size_t i = range.begin; i < range.end; ++i) {
      checkpoint();
      answers[i] = query(source[i]);
    }
  });
  return answers;
}

}  // namespace

std::vector<std::int64_t> detail::boundary_but(std::span<const std::int64_t> indices,
                                               std::vector<Location> locations) {
  for (const std::int64_t index : indices) {
    if (index < std::ssize(locations)) locations[index] = Location::inside;
  }
  std::vector<std::int64_t> found;
  for (std::int64_t i = 0; i < std::ssize(locations); ++i) {
    if (locations[i] == Location::boundary) found.push_back(i);
  }
  return found;
}

std::vector<Location> locate(const Hull2& hull, PointView2 points, unsigned threads) {
  return locate_all(hull, points, threads);
}
std::vector<Location> locate(const Hull3& hull, PointView3 points, unsigned threads) {
  return locate_all(hull, points, threads);
}

std::vector<Vertex> extreme(const Hull2& hull, PointView2 directions, unsigned threads) {
  return ask_each(directions, threads,
                  [&](const Point2& direction) { return hull.extreme(direction); });
}

std::vector<Vertex3> extreme(const Hull3& hull, PointView3 directions, unsigned threads) {
  return ask_each(directions, threads,
                  [&](const Point3& direction) { return hull.extreme(direction); });
}

std::vector<std::int64_t> boundary_points(const Hull2& hull, PointView2 input, unsigned threads) {
  return boundary_but(hull.indices(), locate(hull, input, threads));
}

std::vector<std::int64_t> boundary_points(const Hull3& hull, PointView3 input, unsigned threads) {
  return boundary_but(hull.indices(), locate(hull, input, threads));
}

std::vector<Nearest<Point2>> nearest(const Hull2& hull, PointView2 points, unsigned threads) {
  return ask_each(points, threads, [&](const Point2& point) { return nearest(hull, point); });
}

std::vector<Nearest<Point3>> nearest(const Hull3& hull, PointView3 points, unsigned threads) {
  return ask_each(points, threads, [&](const Point3& point) { return nearest(hull, point); });
}

}  // namespace taut
