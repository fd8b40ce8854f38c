#include "taut/detail/stand_in.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "base/random.hpp"
#include "exact/magnitudes.hpp"
#include "exact/numbers/real.hpp"
#include "general/algorithms.hpp"
#include "general/inclusion/scan.hpp"
#include "hull/general/polytope.hpp"
#include "hull/seams.hpp"
#include "shape/general/near_flat.hpp"
#include "shape/general/scaled.hpp"
#include "shape/general/tidy.hpp"
#include "shape/tidy/ruler.hpp"
#include "system/float_mode.hpp"
#include "taut/convex_hull.hpp"
#include "taut/proximity.hpp"
#include "taut/simplify.hpp"
#include "taut/surface.hpp"

namespace taut::detail {
namespace {

/// About the most that tidying at rounding takes away.
template <class Hull>
double rounding_of(const Hull& hull) {
  const Real3 most = largest_coordinates(hull.vertices());
  return static_cast<double>(0x1p-46 * std::max({most.x, most.y, most.z}));
}

double rounding_of(const HullN& hull) {
  double most = 0;
  for (const double value : hull.vertices().entries()) most = std::max(most, std::abs(value));
  return 0x1p-46 * most;
}

/// Tidying goes by distance, so an angle stands for the least distance that flattens each edge
/// which is flatter than that; in the plane, each corner.
double distance_for(double cosine, const Hull2& hull) {
  const std::vector<Line> all = lines(hull);
  Real most = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto vertex = [&](std::size_t k) { return widen(hull.vertices()[(i + k) % all.size()]); };
    if (dot(widen(all[i].normal), widen(all[(i + 1) % all.size()].normal)) <= cosine) continue;
    const Real3 chord = vertex(2) - vertex(0);
    most = std::max(most, cross(chord, vertex(1) - vertex(0)).length() / chord.length());
  }
  return static_cast<double>(most);
}

double distance_for(double cosine, const Hull3& hull) {
  if (hull.dimension() < 3) return 0;
  const std::vector<Plane> all = planes(hull);
  const Seams seams(hull.faces());
  const auto depth_beyond = [&](std::uint32_t side) {
    const auto vertex = [&](std::uint32_t i) { return widen(hull.vertices()[i]); };
    return dot(widen(all[seams.face(side)].normal),
               vertex(seams.from(side)) - vertex(seams.to(seams.next(seams.twin(side)))));
  };
  Real most = 0;
  for (std::uint32_t side = 0; side < seams.size(); ++side) {
    const std::uint32_t twin = seams.twin(side);
    if (dot(widen(all[seams.face(side)].normal), widen(all[seams.face(twin)].normal)) > cosine)
      most = std::max(most, std::min(depth_beyond(side), depth_beyond(twin)));
  }
  return static_cast<double>(most);
}

double distance_for(double cosine, const HullN& hull) {
  const Rows<double> all = planes(hull);
  const Faces around = neighbours(hull);
  const auto normal = [&](std::size_t face) { return all[face].first(hull.width()); };
  // Of the corners of `other` that are not on `face`, the least.
  const auto depth_beyond = [&](std::size_t face, std::size_t other) {
    double least = HUGE_VAL;
    for (const std::uint32_t corner : hull.faces()[other]) {
      if (!std::ranges::binary_search(hull.faces()[face], corner))
        least = std::min(least,
                         -all[face].back() - general::dot(normal(face), hull.vertices()[corner]));
    }
    return least;
  };
  double most = 0;
  for (std::size_t face = 0; face < all.size(); ++face) {
    for (const std::uint32_t other : around[face]) {
      if (general::dot(normal(face), normal(other)) <= cosine) continue;
      most = std::max(most, std::min(depth_beyond(face, other), depth_beyond(other, face)));
    }
  }
  // Here one face is many simplices, which must all be near the plane of one.
  return static_cast<double>(hull.width()) * most;
}

/// None if the options ask for no more than rounding.
template <class Hull>
std::optional<double> tolerance_for(const Hull& hull, const Merging& merging) {
  if (merging.distance == 0 && merging.cosine >= 1) return std::nullopt;
  const double by_angle =
      merging.cosine < 1 ? (1 + 0x1p-10) * distance_for(merging.cosine, hull) : 0;
  const double distance = std::min(std::max(merging.distance, by_angle), DBL_MAX);
  return distance > rounding_of(hull) ? std::optional(distance) : std::nullopt;
}

template <class Hull>
Hull capped(const Hull& hull, std::size_t added) {
  const auto simplex = static_cast<std::size_t>(std::max(hull.dimension(), 0)) + 1;
  return simplify(hull, simplex + std::min(added, hull.vertices().size())).hull;
}

/// What Quickhull has after so many steps.
HullN capped(const HullN& hull, std::size_t added) {
  using namespace general;
  if (hull.dimension() < 2) return hull;
  const Rows<double> shadow = shadow_of(hull);
  const Cloud cloud(shadow);
  general::Mesh mesh(cloud, flat_of(cloud).corners,
                     FacetLimit::beyond(hull.faces().size(), hull.dimension()), {});
  grow_by_quickhull(mesh, [&] { return added-- == 0; });
  Lists facets = facets_of(mesh);
  return hull_of_rows(hull, renumber_and_sort(facets, cloud.size(), {}), first_ids(hull.width()));
}

template <class Hull, std::size_t D>
std::vector<double> signed_distances(const Hull& hull, PointView<D> points) {
  std::vector<double> distances;
  for (const auto& [point, distance] : nearest(hull, points)) distances.push_back(distance);
  return distances;
}

/// From the highest plane, which outside may be less than from the hull.
std::vector<double> signed_distances(const HullN& hull, const PointViewN& points) {
  const Rows<double> all = planes(hull);
  general::Scanner scanner(all.width());
  for (std::uint32_t face = 0; face < all.size(); ++face) scanner.add(face, all[face].data());
  std::vector<double> distances;
  std::vector<double> lifted(all.width(), 1);
  general::for_each_block(points, {0, points.size()},
                          [&](general::Points block, std::size_t /*first*/) {
                            for (std::size_t i = 0; i < block.size(); ++i) {
                              checkpoint();
                              std::ranges::copy(block[i], lifted.begin());
                              distances.push_back(scanner.highest(lifted).height);
                            }
                          });
  return distances;
}

template <class Hull, class View>
std::vector<Keep> sort_points(const Hull& hull, View points, std::optional<double> error) {
  const FloatMode mode;
  std::vector<Keep> kept;
  if (error) {
    const double near = *error + rounding_of(hull);
    for (const double distance : signed_distances(hull, points))
      kept.push_back(distance < -near  ? Keep::interior
                     : distance > near ? Keep::no
                                       : Keep::coplanar);
  } else {
    for (const Location place : locate(hull, points)) {
      kept.push_back(place == Location::inside     ? Keep::interior
                     : place == Location::boundary ? Keep::coplanar
                                                   : Keep::no);
    }
  }
  for (const std::int64_t index : hull.indices()) kept.at(index) = Keep::no;
  return kept;
}

}  // namespace

Hull2 as_qhull_gives(const Hull2& hull, const Merging& merging) {
  const FloatMode mode;
  const Hull2 few = merging.added ? capped(hull, *merging.added) : hull;
  const std::optional<double> tolerance = tolerance_for(few, merging);
  return tolerance ? tidy(few, *tolerance).hull : few;
}

Tidy3 as_qhull_gives(const Hull3& hull, const Merging& merging) {
  const FloatMode mode;
  if (merging.added) {
    Merging rest = merging;
    rest.added.reset();
    return as_qhull_gives(capped(hull, *merging.added), rest);
  }
  if (const std::optional<double> tolerance = tolerance_for(hull, merging))
    return tidy(hull, *tolerance);
  if (merging.is_exact) return {hull, hull.faces(), planes(hull), hull.triangles(), 0};
  return tidy(hull);
}

TidyN as_qhull_gives(const HullN& hull, const Merging& merging) {
  const FloatMode mode;
  std::optional<HullN> few;
  const HullN& chosen = merging.added ? few.emplace(capped(hull, *merging.added)) : hull;
  if (const std::optional<double> tolerance = tolerance_for(chosen, merging))
    return tidy(chosen, *tolerance);
  return merging.is_exact ? general::untidied(chosen) : tidy(chosen);
}

bool may_be_flat(const HullN& hull) {
  if (std::cmp_less(hull.dimension(), hull.width())) return true;
  return in_float_mode([&] {
    const general::Scaled scaled(with_precision(hull, Precision::doubles), std::nullopt);
    return general::near_flat(scaled(hull), 64 * scaled.tolerance(), hull.width()).axes.size() <
           hull.width();
  });
}

bool may_be_flat(const Hull3& hull) {
  // In units of the largest coordinates, a slab 2^-40 thick cuts less than 2^-36 out of their box.
  return in_float_mode([&] {
    const Real3 most = largest_coordinates(hull.vertices()) + Real3{DBL_MIN, DBL_MIN, DBL_MIN};
    const Real enough = 0x1p-34 * most.x * most.y * most.z;
    const std::vector<Point3>& v = hull.vertices();
    const std::size_t step = v.size() / 4;
    if (step > 0 &&
        abs(to_real(sixfold_volume(v[0], v[step], v[2 * step], v[3 * step]))) > 6 * enough)
      return false;
    const double volume = hull.volume();
    return !is_finite(volume) || volume <= enough;
  });
}

void joggle(std::span<double> coordinates, std::size_t dimension, double size) {
  const FloatMode mode;
  general::require_hull_of(dimension, {});
  general::require_finite(general::Points(coordinates, dimension).view());
  const std::vector<double> before(coordinates.begin(), coordinates.end());
  double largest = 0;
  for (const double value : before) largest = std::max(largest, std::abs(value));
  if (!(size > 0)) size = std::max(0x1p-35 * (largest > 0 ? largest : 1), DBL_TRUE_MIN);
  const std::size_t count = before.size() / dimension;
  const auto spanned = [&] {
    return general::flat_of(general::Cloud({coordinates, dimension})).axes.size();
  };
  for (; count > dimension; size = std::min(10 * size, DBL_MAX)) {
    for (std::size_t i = 0; i < before.size(); ++i) {
      const double step = size * (static_cast<double>(scramble(i) >> 11) * 0x1p-52 - 1);
      coordinates[i] = is_finite(before[i] + step) ? before[i] + step : before[i] - step;
    }
    if (spanned() == dimension) return;
  }
}

std::vector<Keep> kept_points(const Hull2& hull, PointView2 points, std::optional<double> error) {
  return sort_points(hull, points, error);
}

std::vector<Keep> kept_points(const Hull3& hull, PointView3 points, std::optional<double> error) {
  return sort_points(hull, points, error);
}

std::vector<Keep> kept_points(const HullN& hull, PointViewN points, std::optional<double> error) {
  return sort_points(hull, points, error);
}

}  // namespace taut::detail
