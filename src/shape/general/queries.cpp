#include <algorithm>

#include "base/checks/arguments.hpp"
#include "exact/numbers/real.hpp"
#include "general/inclusion/inclusion.hpp"
#include "hull/general/polytope.hpp"
#include "hull/general/vertices.hpp"
#include "shape/proximity/index.hpp"
#include "shape/proximity/point_queries.hpp"
#include "system/float_mode.hpp"
#include "taut/convex_hull.hpp"
#include "taut/extreme_points.hpp"
#include "taut/proximity.hpp"

namespace taut {

using namespace detail;
using namespace detail::general;

namespace {

void require_width(std::size_t given, std::size_t wanted) {
  if (given == wanted || wanted == 0) return;
  throw InvalidInput(
      message("a query has ", given, " coordinates and the hull has ", wanted, "; give as many"));
}

const Locator& locator_of(const HullN& hull) {
  return HullFactory::index(hull).locator.get([&] { return Locator(hull, triangulation(hull)); });
}

/// The sign of (a - b) . direction.
Sign compare_along(Row direction, Row a, Row b) {
  Real sum = 0;
  Real size = 0;
  for (std::size_t k = 0; k < a.size(); ++k) {
    const Real term = (Real{a[k]} - b[k]) * direction[k];
    sum += term;
    size += abs(term);
  }
  if (abs(sum) >= size * 0x1p-58) return sign_of(sum);
  int direction_unit = lowest_bit(0);
  int unit = lowest_bit(0);
  for (std::size_t k = 0; k < a.size(); ++k) {
    direction_unit = std::min(direction_unit, lowest_bit(direction[k]));
    unit = std::min({unit, lowest_bit(a[k]), lowest_bit(b[k])});
  }
  Integer exact;
  for (std::size_t k = 0; k < a.size(); ++k)
    exact = exact + difference(a[k], b[k], unit) * Integer(direction[k], direction_unit);
  return exact.sign();
}

/// Calls `answer(row, i)` for each of some queries, with one `make_answer()` for each run of them.
template <class MakeAnswer>
void answer_each(const HullN& hull, const PointViewN& queries, unsigned threads,
                 const MakeAnswer& make_answer) {
  require_width(queries.width(), hull.width());
  require_finite(queries);
  const Workers workers(threads, 64 * queries.size());
  const std::size_t tasks = std::min(workers.parts(64 * queries.size()), queries.size());
  workers.run(tasks, [&](std::size_t task) {
    auto answer = make_answer();
    for_each_block(queries, piece(queries.size(), tasks, task),
                   [&](Points block, std::size_t first) {
                     checkpoint();
                     for (std::size_t i = 0; i < block.size(); ++i) answer(block[i], first + i);
                   });
  });
}

std::vector<bool> not_outside(const std::vector<Location>& locations) {
  std::vector<bool> is_held(locations.size());
  for (std::size_t i = 0; i < locations.size(); ++i) is_held[i] = locations[i] != Location::outside;
  return is_held;
}

}  // namespace

Location HullN::locate(std::span<const double> q) const {
  require_width(q.size(), width());
  require_finite(q, "the query point");
  const FloatMode mode;
  return dimension_ < 0 ? Location::outside : Locator::Walker(locator_of(*this)).locate(q);
}

VertexN HullN::extreme(std::span<const double> direction) const {
  require_width(direction.size(), width());
  require_finite(direction, "the direction");
  const FloatMode mode;
  if (std::ranges::all_of(direction, [](double part) { return part == 0; }))
    refuse_zero_direction();
  require_vertices(*this, "extreme point");
  std::size_t best = 0;
  for (std::size_t i = 1; i < vertices_.size(); ++i) {
    checkpoint(i);
    const Sign order = compare_along(direction, vertices_[i], vertices_[best]);
    if (order == Sign::zero ? std::ranges::lexicographical_compare(vertices_[i], vertices_[best])
                            : order == Sign::positive)
      best = i;
  }
  return {{vertices_[best].begin(), vertices_[best].end()}, indices_[best]};
}

std::vector<Location> locate(const HullN& hull, PointViewN points, unsigned threads) {
  const FloatMode mode;
  std::vector<Location> locations(points.size(), Location::outside);
  const Locator* const locator = hull.dimension() < 0 ? nullptr : &locator_of(hull);
  answer_each(hull, points, threads, [&] {
    std::optional<Locator::Walker> walker;
    if (locator != nullptr) walker.emplace(*locator);
    return [&, walker = std::move(walker)](Row point, std::size_t i) mutable {
      if (walker) locations[i] = walker->locate(point);
    };
  });
  return locations;
}

std::vector<VertexN> extreme(const HullN& hull, PointViewN directions, unsigned threads) {
  const FloatMode mode;
  std::vector<VertexN> vertices(directions.size());
  answer_each(hull, directions, threads, [&] {
    return [&](Row direction, std::size_t i) { vertices[i] = hull.extreme(direction); };
  });
  return vertices;
}

std::vector<std::int64_t> boundary_points(const HullN& hull, PointViewN input, unsigned threads) {
  return boundary_but(hull.indices(), locate(hull, input, threads));
}

std::vector<bool> in_hull(PointViewN points, PointViewN queries, unsigned threads) {
  // With fewer, it is quicker to solve a program for each.
  constexpr std::size_t worth_facets = 1024;
  constexpr std::size_t worth_vertices = 32768;
  require_vertices_of(points.width());
  require_width(queries.width(), points.width());
  const FloatMode mode;
  const Options options{.threads = threads};
  if (points.width() == 2)
    return not_outside(
        locate(convex_hull(narrowed<2>(points), options), narrowed<2>(queries), threads));
  if (points.width() == 3)
    return not_outside(
        locate(convex_hull(narrowed<3>(points), options), narrowed<3>(queries), threads));
  SitesN sites{points.width()};
  take_block(sites, points, 0, options);
  require_finite(queries);
  if (sites.size() == 0) return std::vector<bool>(queries.size());
  if (queries.size() >= worth_facets) {
    if (const std::optional<HullN> hull = hull_if_small(sites, threads))
      return not_outside(locate(*hull, queries, threads));
  }
  sites.drop_copies();
  if (queries.size() >= worth_vertices) sites.keep(find_vertices(sites.points(), threads));
  return find_held(sites.points(), queries, threads);
}

}  // namespace taut
