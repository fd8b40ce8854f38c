// Welzl, "Smallest enclosing disks (balls and ellipsoids)". Take the points in random order; one
// that falls outside the ball of those before it lies on the boundary of the next. Expected O(h).
//
// Which points are outside is decided exactly. So those on the boundary are always affinely
// independent, however many points share a circle or a sphere.
#include <algorithm>
#include <span>

#include "base/checks/arguments.hpp"
#include "base/random.hpp"
#include "base/threads/checkpoint.hpp"
#include "exact/numbers/real.hpp"
#include "shape/measures/dyadic3.hpp"
#include "system/float_mode.hpp"
#include "taut/measures.hpp"

namespace taut {
namespace {

using namespace detail;

Dyadic3 from_to(const Point3& a, const Point3& b) {
  return {difference(b.x, a.x), difference(b.y, a.y), difference(b.z, a.z)};
}

/// Within one rounding of a `Real`, and a trifle.
Real nearest_real(const Dyadic& value) {
  const Wide high = value.rounded();
  return to_real(high) + to_real((value - Dyadic(high)).rounded());
}

/// The smallest sphere through one to four points.
class Sphere {
 public:
  void pass_through(std::span<const Point3> points) {
    anchor_ = points[0];
    const Dyadic3 a = from_to(anchor_, points.back());
    if (points.size() <= 2) return set_diameter(a, Dyadic(1));
    const Dyadic3 b = from_to(anchor_, points[1]);
    const Dyadic3 normal = cross(a, b);
    if (points.size() == 3)
      return set_diameter(dot(a, a) * cross(b, normal) + dot(b, b) * cross(normal, a),
                          dot(normal, normal));
    const Dyadic3 c = from_to(anchor_, points[2]);
    set_diameter(dot(a, a) * cross(b, c) + dot(b, b) * cross(c, a) + dot(c, c) * normal,
                 dot(normal, c));
  }

  /// By Thales, p is outside if it sees the ends of a diameter at an acute angle.
  [[nodiscard]] bool excludes(const Point3& p) const {
    const Real3 d = widen(p) - widen(anchor_);
    const Real power = dot(d, d - diameter_);
    // No term passes through more than eight roundings of 2^-64; this allows for sixteen.
    const Real error = 0x1p-60 * (dot(d, d) + abs(d.x * diameter_.x) + abs(d.y * diameter_.y) +
                                  abs(d.z * diameter_.z));
    if (abs(power) > error) return power > 0;
    const Dyadic3 exact = from_to(anchor_, p);
    return (dot(exact, exact) * denominator_ - dot(exact, numerator_)).sign() ==
           denominator_.sign();
  }

  [[nodiscard]] Point3 centre() const {
    const Dyadic twice = denominator_ + denominator_;
    const auto at = [&](double start, const Dyadic& span) {
      return quotient(Dyadic(start) * twice + span, twice) + 0.0;
    };
    return {at(anchor_.x, numerator_.x), at(anchor_.y, numerator_.y), at(anchor_.z, numerator_.z)};
  }

 private:
  void set_diameter(const Dyadic3& numerator, const Dyadic& denominator) {
    numerator_ = numerator;
    denominator_ = denominator;
    const Real divisor = nearest_real(denominator);
    diameter_ = {nearest_real(numerator.x) / divisor, nearest_real(numerator.y) / divisor,
                 nearest_real(numerator.z) / divisor};
  }

  Point3 anchor_{};
  /// From the anchor to its antipode: as an exact fraction, and rounded.
  Dyadic3 numerator_{Dyadic(0), Dyadic(0), Dyadic(0)};
  Dyadic denominator_{1};
  Real3 diameter_;
};

class Welzl {
 public:
  /// No more than `most` points determine a ball.
  Welzl(std::span<const Point3> points, std::size_t most) : most_(most) {
    sphere_.pass_through(points.first(1));
    enclose(points, 0);
  }

  [[nodiscard]] Point3 centre() const { return sphere_.centre(); }

 private:
  /// Grows the sphere round `points`, keeping the first `held` of the boundary on it. Each call
  /// holds one more, so they nest four deep at most.
  void enclose(std::span<const Point3> points, std::size_t held) {
    for (std::size_t i = 0; i < points.size(); ++i, pace_.step()) {
      if (!sphere_.excludes(points[i])) continue;
      boundary_[held] = points[i];
      sphere_.pass_through(std::span(boundary_).first(held + 1));
      if (held + 1 < most_) enclose(points.first(i), held + 1);
    }
  }

  std::size_t most_;
  std::array<Point3, 4> boundary_{};
  Sphere sphere_;
  Pace pace_;
};

/// The least double that no point is farther than.
double reach(const Point3& centre, std::span<const Point3> points) {
  double radius = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    checkpoint(i);
    const Real3 d = widen(points[i]) - widen(centre);
    if (dot(d, d) * (1 + Real{0x1p-60}) < Real{radius} * radius) continue;
    radius = std::max(radius, static_cast<double>(d.length()));
    if (radius == HUGE_VAL) break;
    const Dyadic3 exact = from_to(centre, points[i]);
    if ((dot(exact, exact) - Dyadic(radius) * Dyadic(radius)).sign() == Sign::positive)
      radius = std::nextafter(radius, HUGE_VAL);
  }
  return radius;
}

template <class Hull>
Ball<Point3> ball_round(const Hull& hull, std::size_t dimension) {
  return in_float_mode([&]() -> Ball<Point3> {
    require_vertices(hull, "enclosing ball");
    std::vector<Point3> points;
    points.reserve(hull.vertices().size());
    for (const auto& vertex : hull.vertices()) {
      checkpoint(points.size());
      points.push_back(lift(vertex));
      std::swap(points.back(), points[random_below(points.size(), points.size())]);
    }
    const Point3 centre = Welzl(points, dimension + 1).centre();
    return {centre, reach(centre, points)};
  });
}

}  // namespace

Ball<Point2> min_enclosing_ball(const Hull2& hull) {
  const auto [centre, radius] = ball_round(hull, 2);
  return {{centre.x, centre.y}, radius};
}

Ball<Point3> min_enclosing_ball(const Hull3& hull) { return ball_round(hull, 3); }

}  // namespace taut
