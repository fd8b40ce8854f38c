// Gilbert, Johnson and Keerthi, "A fast procedure for computing the distance between complex
// objects in three-dimensional space", in exact arithmetic, where it ends with the true answer.
//
// The hulls are apart if the origin is outside the set of differences b - a. Keep a simplex of that
// set, find its point nearest to the origin, and add the difference that is least in that
// direction, until none is less than the simplex. No polynomial here is above degree five.
#include "taut/separate.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "base/site.hpp"
#include "base/threads/checkpoint.hpp"
#include "exact/numbers/real.hpp"
#include "shape/measures/dyadic3.hpp"
#include "shape/measures/lift_all.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

Dyadic3 exactly(const Point3& p) { return {Dyadic(p.x), Dyadic(p.y), Dyadic(p.z)}; }

/// The point that is farthest along `direction` times `sign`.
Dyadic3 support(std::span<const Point3> points, const Dyadic3& direction, Sign sign) {
  const Real3 rough = static_cast<int>(sign) * direction.rounded();
  const auto bounds = [&](const Point3& p) {
    const Real3 v = widen(p) - widen(points[0]);
    const Real error = 0x1p-50 * (abs(rough.x * v.x) + abs(rough.y * v.y) + abs(rough.z * v.z));
    return std::pair(dot(rough, v) - error, dot(rough, v) + error);
  };
  Real floor = 0;
  for (const Point3& p : points) floor = std::max(floor, bounds(p).first);
  std::optional<Dyadic3> best;
  for (const Point3& p : points) {
    checkpoint(&p - points.data());
    if (bounds(p).second < floor) continue;
    if (!best || dot(exactly(p) - *best, direction).sign() == sign) best = exactly(p);
  }
  return *best;
}

/// A positive multiple of the point nearest to the origin on the line or plane of `face`, if that
/// lies strictly within it.
std::optional<Dyadic3> foot_within(std::span<const Dyadic3> face) {
  if (face.size() == 1) return face[0];
  const Dyadic3 edge = face[1] - face[0];
  if (face.size() == 2) {
    if (dot(face[0], edge).sign() != Sign::negative || dot(face[1], edge).sign() != Sign::positive)
      return std::nullopt;
    return dot(edge, edge) * face[0] - dot(face[0], edge) * edge;
  }
  const Dyadic3 normal = cross(edge, face[2] - face[0]);
  for (std::size_t k = 0; k < 3; ++k) {
    if (dot(cross(face[k], face[(k + 1) % 3]), normal).sign() != Sign::positive)
      return std::nullopt;
  }
  return Dyadic(static_cast<int>(dot(normal, face[0]).sign())) * normal;
}

/// Shrinks `simplex` to the face that is nearest to the origin, and returns the direction to that.
/// The face has the last point, which is the newest. None if the simplex holds the origin.
std::optional<Dyadic3> descend(std::vector<Dyadic3>& simplex) {
  for (unsigned subset = 0; subset < 1U << (simplex.size() - 1) && std::popcount(subset) < 3;
       ++subset) {
    std::vector<Dyadic3> face{simplex.back()};
    for (std::size_t i = 0; i + 1 < simplex.size(); ++i) {
      if ((subset >> i & 1) != 0) face.push_back(simplex[i]);
    }
    std::optional<Dyadic3> foot = foot_within(face);
    const auto is_nearer = [&](const Dyadic3& other) {
      return dot(other - face[0], *foot).sign() == Sign::negative;
    };
    if (!foot || std::any_of(simplex.begin(), simplex.end(), is_nearer)) continue;
    simplex = std::move(face);
    return foot->is_zero() ? std::nullopt : foot;
  }
  return std::nullopt;
}

std::optional<Plane> plane_between(std::span<const Point3> a, std::span<const Point3> b,
                                   const Point3& normal) {
  if (!is_finite(normal)) return std::nullopt;
  const Dyadic3 direction = exactly(normal);
  const Dyadic low = dot(support(a, direction, Sign::positive), direction);
  const Dyadic high = dot(support(b, direction, Sign::negative), direction);
  const double middle = quotient(low + high, Dyadic(2));
  if (!is_finite(middle) || (Dyadic(middle) - low).sign() != Sign::positive ||
      (high - Dyadic(middle)).sign() != Sign::positive) {
    return std::nullopt;
  }
  return Plane{normal, 0 - middle};
}

/// Another length for the normal rounds differently, and moves the offset among the doubles.
std::optional<Plane> round_plane(std::span<const Point3> a, std::span<const Point3> b,
                                 const Real3& normal) {
  const Real largest = std::max({abs(normal.x), abs(normal.y), abs(normal.z)});
  for (const double range : {1.0, 0x1p-4, 0x1p600}) {
    for (const Real length : {normal.length(), largest, binade_of(largest)}) {
      for (const double factor : {1.0, 3.0, 5.0, 7.0, 15.0}) {
        if (auto plane = plane_between(a, b, ((range * factor / length) * normal).rounded()))
          return plane;
      }
    }
  }
  return std::nullopt;
}

Separation<Plane> separate_points(std::span<const Point3> a, std::span<const Point3> b) {
  return in_float_mode([&]() -> Separation<Plane> {
    if (a.empty() || b.empty())
      throw InvalidInput("an empty hull cannot be separated from another; give each a point");
    std::vector<Dyadic3> simplex{exactly(b[0]) - exactly(a[0])};
    while (const std::optional<Dyadic3> direction = descend(simplex)) {
      Dyadic3 least =
          support(b, *direction, Sign::negative) - support(a, *direction, Sign::positive);
      if (dot(least - simplex[0], *direction).sign() != Sign::negative) {
        const Real3 normal = direction->rounded();
        const Real distance = to_real(dot(least, *direction).rounded()) / normal.length();
        return {false, round_plane(a, b, normal), static_cast<double>(distance)};
      }
      simplex.push_back(std::move(least));
    }
    return {true, std::nullopt, 0};
  });
}

}  // namespace

Separation<Plane> separate(const Hull3& a, const Hull3& b) {
  return separate_points(a.vertices(), b.vertices());
}

Separation<Line> separate(const Hull2& a, const Hull2& b) {
  const auto [overlap, plane, distance] =
      separate_points(lift_all(a.vertices()), lift_all(b.vertices()));
  if (!plane) return {overlap, std::nullopt, distance};
  return {overlap, Line{{plane->normal.x, plane->normal.y}, plane->offset}, distance};
}

}  // namespace taut
