#include "globe/direction.hpp"

#include <algorithm>

#include "base/site.hpp"
#include "exact/numbers/dyadic.hpp"
#include "exact/numbers/twofold.hpp"

namespace taut::detail {
namespace {

constexpr Unrounded one_degree{0x1.1df46a2529d39p-6, 0x1.5c1d8becdd291p-62};

struct FineCosSin {
  Twofold cosine, sine;
};

/// Of the whole degrees up to 45, by Taylor's series.
std::array<FineCosSin, 46> whole_angles() {
  std::array<FineCosSin, 46> table;
  for (std::size_t degrees = 0; degrees < table.size(); ++degrees) {
    const Twofold x = Twofold(one_degree) * static_cast<double>(degrees);
    FineCosSin sum{1, 1};
    for (int n = 28; n > 0; n -= 2) {
      sum.cosine = 1 + -(sum.cosine * x * x / (n * (n - 1)));
      sum.sine = 1 + -(sum.sine * x * x / (n * (n + 1)));
    }
    table[degrees] = {sum.cosine, sum.sine * x};
  }
  return table;
}

/// From 0 to 45 degrees: the nearest whole angle, turned by the rest. That is under 0.009 radians,
/// so its squares and higher powers need only doubles.
CosSin small_angle(double degrees) {
  static const std::array<FineCosSin, 46> table = whole_angles();
  const auto whole = static_cast<std::size_t>(2 * degrees + 1) / 2;
  const auto& [cosine, sine] = table[whole];
  const Twofold rest = Twofold(one_degree) * (degrees - static_cast<double>(whole));
  const auto x = static_cast<double>(rest);
  const double xx = x * x;
  const double cosine_tail = xx * (-0.5 + xx * (1.0 / 24 + xx * (-1.0 / 720 + xx * (1.0 / 40320))));
  const double sine_tail = x * xx * (-1.0 / 6 + xx * (1.0 / 120 + xx * (-1.0 / 5040)));
  const auto turned = [&](Twofold along, Twofold across) {
    const double tails =
        static_cast<double>(along) * cosine_tail + static_cast<double>(across) * sine_tail;
    return static_cast<double>(along + across * rest + tails);
  };
  return {turned(cosine, -sine), turned(sine, cosine)};
}

using ExactVector = std::array<Dyadic, 3>;

ExactVector exact_vector(const Direction& d) {
  const Dyadic radius(d.lat.cosine);
  return {radius * Dyadic(d.lon.cosine), radius * Dyadic(d.lon.sine), Dyadic(d.lat.sine)};
}

ExactVector exact_cross(const Direction& first, const Direction& second) {
  const ExactVector a = exact_vector(first);
  const ExactVector b = exact_vector(second);
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Dyadic exact_dot(const ExactVector& a, const Direction& direction) {
  const ExactVector b = exact_vector(direction);
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/// Whether the two are plainly in one plane with the poles.
bool share_meridians(const Direction& a, const Direction& b) {
  return a.lon == b.lon || a.lon == (-b).lon || a.lat.cosine == 0 || b.lat.cosine == 0;
}

constexpr std::array<Direction, 3> globe_axes{north_pole, Direction{{1, 0}, {1, 0}},
                                              Direction{{0, 1}, {1, 0}}};

}  // namespace

CosSin cos_sin(double degrees) {
  // Each step of the reduction is exact.
  if (std::abs(degrees) > 360) degrees = std::fmod(degrees, 360);
  int quarters = static_cast<int>(degrees * (1.0 / 90) + 4.5) - 4;
  double rest = degrees - 90 * quarters;
  if (std::abs(rest) > 45) {
    quarters += rest > 0 ? 1 : -1;
    rest = degrees - 90 * quarters;
  }
  const auto [cosine, size] = small_angle(std::abs(rest));
  const double sine = std::copysign(size, rest);
  const std::array values{cosine, sine, -cosine, -sine};
  return {values[-quarters & 3], values[(1 - quarters) & 3]};
}

Side exact_side(const Direction& a, const Direction& b, const Direction& p) {
  if (a == b || a == p || b == p) return Side::on;
  if (a.lat.sine == 0 && b.lat.sine == 0 && p.lat.sine == 0) return Side::on;
  if (share_meridians(a, b) && share_meridians(a, p) && share_meridians(b, p)) return Side::on;
  count_steps(8);
  return static_cast<Side>(exact_dot(exact_cross(a, b), p).sign());
}

Hub::Hub(const std::array<Direction, 3>& corners) : corners_(corners) {
  const auto mean = [&](double Point3::*axis) {
    return (corners[0].rounded().*axis + corners[1].rounded().*axis + corners[2].rounded().*axis) /
           3;
  };
  mean_ = {mean(&Point3::x), mean(&Point3::y), mean(&Point3::z)};
}

Side Hub::side_of_sum(const Direction& b, const Direction& p) const {
  if (b == p) return Side::on;
  count_steps(8);
  const ExactVector normal = exact_cross(b, p);
  return static_cast<Side>((exact_dot(normal, corners_[0]) + exact_dot(normal, corners_[1]) +
                            exact_dot(normal, corners_[2]))
                               .sign());
}

bool coincide(const Direction& a, const Direction& b) {
  const Vector<3> gap = add(coordinates(a.rounded()), -1, coordinates(b.rounded()));
  if (dot(gap, gap) > 0x1p-90) return false;
  return std::ranges::all_of(globe_axes,
                             [&](const Direction& axis) { return side(a, b, axis) == Side::on; });
}

bool is_on_arc(const Direction& a, const Direction& b, const Direction& p) {
  if (side(a, b, p) != Side::on) return false;
  for (const Direction& axis : globe_axes) {
    const Side way = side(a, b, axis);
    if (way != Side::on) return side(p, a, axis) != way && side(b, p, axis) != way;
  }
  return false;
}

Vector<3> pole_of(const Direction& a, const Direction& b) {
  const ExactVector normal = exact_cross(a, b);
  const Dyadic* longest = normal.data();
  for (const Dyadic& entry : normal) {
    if (((entry - *longest) * (entry + *longest)).sign() == Sign::positive) longest = &entry;
  }
  const Dyadic size = longest->sign() == Sign::negative ? -*longest : *longest;
  return unit({quotient(normal[0], size), quotient(normal[1], size), quotient(normal[2], size)});
}

}  // namespace taut::detail
