#include "spatial/close_calls.hpp"

#include <bit>
#include <cfloat>

#include "base/bits.hpp"

namespace taut::detail {

void CloseCalls::learn(std::uint32_t k, std::uint32_t t) {
  if (k >= planes_.size()) planes_.resize(k + 8);
  Known& plane = planes_[k];
  const Corners& corners = mesh_.triangles[t].corners;
  plane.batch = batch_;
  plane.corners = {mesh_.point(corners[0]), mesh_.point(corners[1]), mesh_.point(corners[2])};
  plane.uses = 0;
  plane.axis = nullptr;
  const auto& [a, b, c] = plane.corners;
  for (double Point3::*axis : {&Point3::x, &Point3::y, &Point3::z}) {
    if (a.*axis == b.*axis && a.*axis == c.*axis) plane.axis = axis;
  }
}

CloseCalls::Fine CloseCalls::fine_plane(const std::array<Point3, 3>& corners) {
  const Vector<3> a = coordinates(corners[0]);
  std::array<std::array<Twofold, 3>, 2> sides;
  for (std::size_t k = 0; k < 3; ++k) {
    for (std::size_t s = 0; s < 2; ++s)
      sides[s][k] = two_sum(coordinates(corners[s + 1])[k], -a[k]);
  }
  Fine fine{{}, 0, {}};
  for (std::size_t k = 0; k < 3; ++k) {
    const Twofold left = sides[0][(k + 1) % 3] * sides[1][(k + 2) % 3];
    const Twofold right = sides[0][(k + 2) % 3] * sides[1][(k + 1) % 3];
    fine.normal[k] = left + -right;
    fine.offset -= fine.normal[k] * a[k];
    // The floor covers what underflows.
    fine.weights[k] =
        std::abs(static_cast<double>(left)) + std::abs(static_cast<double>(right)) + 0x1p-800;
  }
  return fine;
}

double CloseCalls::slanted_height(Known& plane, const Point3& p) {
  const auto& [a, b, c] = plane.corners;
  const double cell = cell_.value_or(0);
  // On a lattice the rough height settles most ties, for less than it costs to ask this first.
  if (cell == 0 && is_plainly_level(a, b, c, p)) return 0;
  if (!cell_ && ++doubts_ > source_.size() / 32) cell_ = lattice_cell();
  if (plane.uses == 0 || cell > 0) {
    const Estimate rough = Normal(a, b, c).height(a, p);
    if (rough.has_sure_sign()) return rough.value;
    if (2 * rough.error < cell) return 0;
  }
  if (cell > 0 && is_plainly_level(a, b, c, p)) return 0;
  if (plane.uses++ == 0) plane.fine = fine_plane(plane.corners);

  count_steps(2);
  const Vector<3> point = coordinates(p);
  const Vector<3> sizes{std::abs(p.x) + std::abs(a.x), std::abs(p.y) + std::abs(a.y),
                        std::abs(p.z) + std::abs(a.z)};
  // A term meets two roundings in the normal, four in the offset, and less than one in the sum.
  const Estimate fine{accurate_dot(plane.fine.normal, point.data(), plane.fine.offset),
                      8 * twofold_rounding * dot(plane.fine.weights, sizes) + 0x1p-900};
  if (fine.has_sure_sign() && is_finite(fine.value)) return fine.value;
  if (std::abs(fine.value) + 2 * fine.error < cell) return 0;
  return DBL_MIN * static_cast<int>(exact_height_sign(a, b, c, p));
}

double CloseCalls::lattice_cell() const {
  // On each axis, the lowest bit that any coordinate has set. These limits keep the product exact.
  Vector<3> steps{0x1p300, 0x1p300, 0x1p300};
  for (std::size_t i = 0; i < source_.size(); ++i) {
    const Vector<3> point = coordinates(source_[i]);
    for (std::size_t k = 0; k < 3; ++k) {
      // Most are multiples of the step so far.
      const double shift = rounding_shift(steps[k]);
      const double size = std::abs(point[k]);
      if (size + shift - shift == size && size < 0x1p48 * steps[k]) continue;
      const auto bits = std::bit_cast<std::uint64_t>(size);
      const double lowest =
          bits << 12 == 0 ? size : size - std::bit_cast<double>(bits & (bits - 1));
      steps[k] = std::min(steps[k], lowest);
      // With so many bits on one axis, no height is known to within a cell.
      if (lowest < std::max(size * 0x1p-48, 0x1p-300)) return 0;
    }
  }
  return steps[0] * steps[1] * steps[2];
}

}  // namespace taut::detail
