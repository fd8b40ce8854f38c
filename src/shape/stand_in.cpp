#include "taut/detail/stand_in.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "base/random.hpp"
#include "exact/magnitudes.hpp"
#include "exact/numbers/real.hpp"
#include "hull/seams.hpp"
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

template <std::size_t D, class Hull>
std::vector<Keep> sort_points(const Hull& hull, PointView<D> points, std::optional<double> error) {
  const FloatMode mode;
  std::vector<Keep> kept;
  if (error) {
    const double near = *error + rounding_of(hull);
    for (const auto& [point, distance] : nearest(hull, points))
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
  const std::vector<double> before(coordinates.begin(), coordinates.end());
  double largest = 0;
  for (const double value : before) largest = std::max(largest, std::abs(value));
  if (!(size > 0)) size = std::max(0x1p-35 * (largest > 0 ? largest : 1), DBL_TRUE_MIN);
  const std::size_t count = before.size() / dimension;
  const auto spanned = [&] {
    return dimension == 2 ? convex_hull(PointView2(coordinates.data(), count)).dimension()
                          : convex_hull(PointView3(coordinates.data(), count)).dimension();
  };
  for (; count > dimension; size = std::min(10 * size, DBL_MAX)) {
    for (std::size_t i = 0; i < before.size(); ++i) {
      const double step = size * (static_cast<double>(scramble(i) >> 11) * 0x1p-52 - 1);
      coordinates[i] = is_finite(before[i] + step) ? before[i] + step : before[i] - step;
    }
    if (std::cmp_equal(spanned(), dimension)) return;
  }
}

std::vector<Keep> kept_points(const Hull2& hull, PointView2 points, std::optional<double> error) {
  return sort_points(hull, points, error);
}

std::vector<Keep> kept_points(const Hull3& hull, PointView3 points, std::optional<double> error) {
  return sort_points(hull, points, error);
}

}  // namespace taut::detail
