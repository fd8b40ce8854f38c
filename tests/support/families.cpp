#include "support/families.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <tuple>

namespace taut::test {
namespace {

Point3 times(const Point3& p, double factor) { return {p.x * factor, p.y * factor, p.z * factor}; }

Point3 rotated(const Point3& p, bool flat) {
  const Point3 q{0.8 * p.x - 0.6 * p.y, 0.6 * p.x + 0.8 * p.y, p.z};
  return flat ? q : Point3{q.x, 0.28 * q.y - 0.96 * q.z, 0.96 * q.y + 0.28 * q.z};
}

Point3 lattice(Random& r, int size, bool /*flat*/) {
  return {r.whole(-size, size), r.whole(-size, size), r.whole(-size, size)};
}

Point3 cube(Random& r, int /*size*/, bool flat) {
  return {r.real(), r.real(), flat ? 0 : r.real()};
}

Point3 ball(Random& r, int size, bool flat) {
  while (true) {
    const Point3 p = cube(r, size, flat);
    if (std::hypot(p.x, p.y, p.z) < 1) return p;
  }
}

Point3 sphere(Random& r, int size, bool flat) {
  const Point3 p = ball(r, size, flat);
  return times(p, 1 / std::hypot(p.x, p.y, p.z));
}

Point3 on_rim(Random& r, int size, double z) {
  const double angle = r.whole(1, 6 * size) * std::numbers::pi / (3 * size);
  return {std::cos(angle), std::sin(angle), z};
}

Point3 line(Random& r, int size, bool /*flat*/) {
  const double t = r.whole(-size, size);
  return {3 * t + 1, -2 * t, 5 * t - 7};
}

Point3 plane(Random& r, int size, bool flat) {
  const Point3 p = lattice(r, size, flat);
  return {p.x, p.y, 2 * p.x - 3 * p.y};
}

std::vector<Family> make_families() {
  return {
      {"lattice", lattice},
      {"tiny_lattice", [](Random& r, int, bool flat) { return lattice(r, 1, flat); }},
      {"tenths", [](Random& r, int n, bool flat) { return times(lattice(r, n, flat), 0.1); }},
      {"rotated_lattice", [](Random& r, int n, bool f) { return rotated(lattice(r, n, f), f); }},
      {"lattice_ball",
       [](Random& r, int n, bool flat) {
         const Point3 p = times(ball(r, n, flat), n);
         return Point3{std::round(p.x), std::round(p.y), std::round(p.z)};
       }},
      {"octahedron",
       [](Random& r, int n, bool flat) {
         const double x = r.whole(-n, n);
         const int room = n - static_cast<int>(std::abs(x));
         const double sign = r.whole(0, 1) * 2 - 1;
         const double y = flat ? sign * room : r.whole(-room, room);
         return Point3{x, y, sign * (room - std::abs(y))};
       }},
      {"lifted_lattice",
       [](Random& r, int n, bool flat) {
         const Point3 p = lattice(r, n, flat);
         return flat ? Point3{p.x, p.x * p.x, 0} : Point3{p.x, p.y, p.x * p.x + p.y * p.y};
       }},
      {"ulps_apart",
       [](Random& r, int n, bool flat) {
         const Point3 p = times(lattice(r, n, flat), DBL_EPSILON);
         return Point3{1 + p.x, 1.5 + p.y, p.z - 0.75};
       }},
      {"jittered_corners",
       [](Random& r, int, bool flat) {
         const Point3 p = lattice(r, 1, flat);
         const Point3 q = times(lattice(r, 2, flat), DBL_EPSILON);
         return Point3{p.x + q.x, p.y + q.y, p.z + q.z};
       }},
      {"subnormal",
       [](Random& r, int n, bool flat) { return times(lattice(r, n, flat), DBL_TRUE_MIN); }, true},
      {"minute", [](Random& r, int n, bool flat) { return times(ball(r, n, flat), 1e-160); }, true},
      {"vast", [](Random& r, int n, bool flat) { return times(ball(r, n, flat), 1e150); }, true},
      {"near_max", [](Random& r, int n, bool f) { return times(cube(r, n, f), DBL_MAX); }, true},
      {"max_lattice", [](Random& r, int, bool f) { return times(lattice(r, 2, f), DBL_MAX / 2); },
       true},
      {"mixed_exponents",
       [](Random& r, int, bool) {
         const auto value = [&] {
           const double fraction = r.whole(-3, 3);
           return std::ldexp(fraction, 174 * static_cast<int>(r.whole(-6, 5)));
         };
         return Point3{value(), value(), value()};
       },
       true},
      {"unequal_axes",
       [](Random& r, int n, bool flat) {
         const Point3 p = ball(r, n, flat);
         return Point3{p.x * 1e200, p.y * 1e-200, p.z};
       },
       true},
      {"one_point",
       [](Random& r, int, bool) {
         return Point3{0 * r.real(), 2, 0 * r.real()};
       }},
      {"signed_zeros",
       [](Random& r, int, bool) {
         const auto value = [&] { return r.below(2) == 0 ? 1 : 0 * r.real(); };
         return Point3{value(), value(), value()};
       }},
      {"line", line},
      {"upright_line",
       [](Random& r, int, bool) {
         return Point3{2, r.real(), -1};
       }},
      {"near_line", [](Random& r, int n, bool) { return times(line(r, n * n, false), 0.1); }},
      {"plane", plane},
      {"upright_plane",
       [](Random& r, int, bool) {
         return Point3{r.real(), 0.3, r.real()};
       }},
      {"near_plane", [](Random& r, int n, bool flat) { return times(plane(r, n, flat), 0.1); }},
      {"plane_and_stray",
       [](Random& r, int n, bool flat) {
         Point3 p = flat ? line(r, n, flat) : plane(r, n, flat);
         if (r.below(static_cast<std::size_t>(n) * n * n) == 0) p.y += r.whole(-1, 1);
         return p;
       }},
      {"cylinder", [](Random& r, int n, bool) { return on_rim(r, n, r.whole(-2, 2)); }},
      {"cone",
       [](Random& r, int n, bool) {
         return r.below(8) == 0 ? Point3{0, 0, 1} : on_rim(r, n * n, 0);
       }},
      {"moment_curve",
       [](Random& r, int n, bool) {
         const double t = r.whole(-n * 8, n * 8);
         return Point3{t, t * t, t * t * t};
       }},
      {"cube", cube},
      {"ball", ball},
      {"sphere", sphere},
      {"heavy_tails",
       [](Random& r, int n, bool flat) {
         const Point3 direction = sphere(r, n, flat);
         return times(direction, 1 / (r.real() + 0x1p-54));
       }},
      {"far_sliver",
       [](Random& r, int n, bool flat) {
         const Point3 p = ball(r, n, flat);
         const Point3 q = rotated({p.x, p.y * 1e-7, p.z}, flat);
         return Point3{q.x + 1e6, q.y - 3e5, q.z + 77};
       }},
  };
}

/// Every fourth seed gives sorted points.
std::vector<Point3> draw_points(const Family& family, std::size_t count, std::uint64_t seed,
                                bool flat) {
  Random random(seed * 1000003 + count);
  const double side = std::pow(static_cast<double>(count), flat ? 0.5 : 1.0 / 3) / 2;
  const int size = 1 + static_cast<int>(side * (1.2 + random.real()));
  std::vector<Point3> points(count);
  for (Point3& point : points) point = family.draw(random, size, flat);
  if (seed % 4 == 3) {
    std::sort(points.begin(), points.end(), [](const Point3& a, const Point3& b) {
      return std::tie(a.x, a.y, a.z) < std::tie(b.x, b.y, b.z);
    });
  }
  return points;
}

}  // namespace

std::vector<Point3> Family::spatial(std::size_t count, std::uint64_t seed) const {
  return draw_points(*this, count, seed, false);
}

std::vector<Point2> Family::planar(std::size_t count, std::uint64_t seed) const {
  std::vector<Point2> points;
  points.reserve(count);
  for (const Point3& p : draw_points(*this, count, seed, true)) points.push_back({p.x, p.y});
  return points;
}

const std::vector<Family>& families() {
  static const std::vector<Family> all = make_families();
  return all;
}

const Family& family(const std::string& name) {
  for (const Family& known : families()) {
    if (known.name == name) return known;
  }
  throw std::invalid_argument(name);
}

}  // namespace taut::test
