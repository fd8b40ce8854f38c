// A perturbed determinant is a polynomial in the infinitesimals. Its sign is that of the first
// coefficient that is not zero, from the largest term down.
#include "exact/perturbed.hpp"

#include <utility>

namespace taut::detail {
namespace {

/// Puts the most perturbed point first, and returns the sign of the permutation.
template <std::size_t N>
int sort_descending(std::array<std::uint32_t, N>& points) {
  int parity = 1;
  for (std::size_t i = 1; i < N; ++i) {
    for (std::size_t k = i; k > 0 && points[k - 1] < points[k]; --k) {
      std::swap(points[k - 1], points[k]);
      parity = -parity;
    }
  }
  return parity;
}

int compare(double a, double b) { return static_cast<int>(a > b) - static_cast<int>(a < b); }

/// The sign of one component of (b - a) x (c - a).
int normal_sign(const Point3& a, const Point3& b, const Point3& c, int axis) {
  return static_cast<int>(side(project(a, axis), project(b, axis), project(c, axis)));
}

/// The sign of det(a - d, b - d, c - d), which is zero unperturbed. Since c and d differ, no term
/// that moves them is ever reached.
int leading_term(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
  for (int axis = 0; axis < 3; ++axis) {
    if (const int sign = normal_sign(d, b, c, axis)) return sign;  // a moves
  }
  if (const int sign = normal_sign(d, c, a, 0)) return sign;  // b.x
  if (c.z != d.z) return compare(d.z, c.z);                   // b.x and a.y
  if (c.y != d.y) return compare(c.y, d.y);                   // b.x and a.z
  if (const int sign = normal_sign(d, c, a, 1)) return sign;  // b.y
  return compare(d.x, c.x);                                   // b.y and a.z
}

/// The same for det(a - c, b - c) in x and y.
int leading_term(const Point3& a, const Point3& b, const Point3& c) {
  if (b.y != c.y) return compare(b.y, c.y);  // a.x
  if (b.x != c.x) return compare(c.x, b.x);  // a.y
  if (a.y != c.y) return compare(c.y, a.y);  // b.x
  return -1;                                 // b.x and a.y
}

}  // namespace

Level break_tie(const Site3* sites, std::array<std::uint32_t, 4> points) {
  const int parity = sort_descending(points);
  const auto [a, b, c, d] = points;
  // The height of d over abc is minus that determinant.
  return static_cast<Level>(
      -parity * leading_term(sites[a].point, sites[b].point, sites[c].point, sites[d].point));
}

Side break_tie(const Site3* sites, std::array<std::uint32_t, 3> points) {
  const int parity = sort_descending(points);
  const auto [a, b, c] = points;
  return static_cast<Side>(parity * leading_term(sites[a].point, sites[b].point, sites[c].point));
}

}  // namespace taut::detail
